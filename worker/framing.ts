import { UserError } from "../lib/support/user-error";

/** The largest real request, the link's, is under 100 kB. */
export const MAX_FRAME_BYTES = 64 * 1024 * 1024;

const MAX_VARINT_BYTES = 10;

/** Cuts a stream into the messages that follow each varint length, wherever its chunks break. */
export async function* readFrames(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let length = 0;
  let lengthBytes = 0;
  let frame: Uint8Array | undefined;
  let filled = 0;

  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length;) {
      if (frame === undefined) {
        const byte = chunk[offset++] as number;
        length += (byte & 0x7f) * 2 ** (7 * lengthBytes++);
        checkLength(length, lengthBytes);
        if (byte & 0x80) continue;
        frame = new Uint8Array(length);
      }
      const part = chunk.subarray(offset, offset + length - filled);
      frame.set(part, filled);
      filled += part.length;
      offset += part.length;
      if (filled === length) {
        yield frame;
        frame = undefined;
        length = lengthBytes = filled = 0;
      }
    }
  }
  if (lengthBytes > 0) throw new UserError("the worker's input ended in the middle of a request");
}

function checkLength(length: number, lengthBytes: number): void {
  if (length > MAX_FRAME_BYTES || lengthBytes > MAX_VARINT_BYTES) {
    throw new UserError(
      `a work request is larger than the limit of ${MAX_FRAME_BYTES / 2 ** 20} MiB, ` +
        "or the worker's input is not Bazel's protobuf worker protocol",
    );
  }
}
