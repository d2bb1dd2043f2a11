import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { fileError } from "../support";

const SMALL_WINDOW = 4 * 1024;
const LARGE_WINDOW = 1024 * 1024;

/** Reads any part of a file without holding all of it, and with few calls when read in order. */
export class FileWindow {
  readonly size: number;
  /** The part of the file that {@link cover} last moved over, in two forms. */
  bytes = Buffer.alloc(0);
  view = new DataView(new ArrayBuffer(0));
  private descriptor: number;
  private start = 0;

  constructor(readonly path: string) {
    try {
      this.descriptor = openSync(path, "r");
      this.size = fstatSync(this.descriptor).size;
    } catch (error) {
      throw fileError(error, "read", path);
    }
  }

  /** Fewer bytes than `length` only at the end of the file. Later reads leave them unchanged. */
  read(position: number, length: number): Buffer {
    const from = this.cover(position, length);
    return this.bytes.subarray(from, from + length);
  }

  /** As {@link read}, into a part of `target`. Returns the number of bytes. */
  copy(position: number, length: number, target: Buffer, offset: number): number {
    const from = this.cover(position, length);
    return this.bytes.copy(target, offset, from, from + length);
  }

  close(): void {
    if (this.descriptor >= 0) closeSync(this.descriptor);
    this.descriptor = -1;
  }

  /** Moves the window over a range, and returns where the range starts in it. */
  cover(position: number, length: number): number {
    const from = position - this.start;
    if (from >= 0 && from + length <= this.bytes.length) return from;
    const readsOn = from >= 0 && from <= this.bytes.length + SMALL_WINDOW;
    const wanted = readsOn ? Math.min(4 * this.bytes.length, LARGE_WINDOW) : 0;
    const rest = Math.max(0, this.size - position);
    const buffer = Buffer.allocUnsafe(Math.min(Math.max(length, wanted, SMALL_WINDOW), rest));
    try {
      const count = rest && readSync(this.descriptor, buffer, 0, buffer.length, position);
      this.bytes = buffer.subarray(0, count);
      this.view = new DataView(buffer.buffer, buffer.byteOffset, count);
    } catch (error) {
      throw fileError(error, "read", this.path);
    }
    this.start = position;
    return 0;
  }
}
