import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { fileError } from "../support";

const SMALL_WINDOW = 4 * 1024;
const LARGE_WINDOW = 1024 * 1024;

/** Reads any part of a file without holding all of it, and with few calls when read in order. */
export class FileWindow {
  readonly size: number;
  private descriptor: number;
  private start = 0;
  private window = Buffer.alloc(0);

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
    return this.window.subarray(from, from + length);
  }

  /** As {@link read}, into a part of `target`. Returns the number of bytes. */
  copy(position: number, length: number, target: Buffer, offset: number): number {
    const from = this.cover(position, length);
    return this.window.copy(target, offset, from, from + length);
  }

  close(): void {
    if (this.descriptor >= 0) closeSync(this.descriptor);
    this.descriptor = -1;
  }

  /** Moves the window over a range, and returns where the range starts in it. */
  private cover(position: number, length: number): number {
    const from = position - this.start;
    if (from >= 0 && from + length <= this.window.length) return from;
    const readsOn = from >= 0 && from <= this.window.length + SMALL_WINDOW;
    const wanted = readsOn ? Math.min(4 * this.window.length, LARGE_WINDOW) : 0;
    const rest = Math.max(0, this.size - position);
    const buffer = Buffer.allocUnsafe(Math.min(Math.max(length, wanted, SMALL_WINDOW), rest));
    try {
      const count = rest && readSync(this.descriptor, buffer, 0, buffer.length, position);
      this.window = buffer.subarray(0, count);
    } catch (error) {
      throw fileError(error, "read", this.path);
    }
    this.start = position;
    return 0;
  }
}
