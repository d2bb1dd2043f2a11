import fc from "fast-check";
import { Writer } from "protobufjs";
import { readFrames } from "./framing";

async function framesOf(chunks: Uint8Array[]) {
  const frames = [];
  const stream = (async function* () {
    yield* chunks;
  })();
  for await (const frame of readFrames(stream)) frames.push([...frame]);
  return frames;
}

test("frames come out whole, wherever the stream is cut", async () => {
  const frames = fc.array(fc.uint8Array({ maxLength: 300, size: "max" }), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(frames, fc.array(fc.nat(), { maxLength: 40 }), async (sent, cuts) => {
      const stream = Buffer.concat(sent.map((frame) => Writer.create().bytes(frame).finish()));
      const ends = [...cuts.map((cut) => cut % (stream.length + 1)), stream.length].sort(
        (a, b) => a - b,
      );
      const chunks = ends.map((end, index) => stream.subarray(ends[index - 1] ?? 0, end));
      expect(await framesOf(chunks)).toEqual(sent.map((frame) => [...frame]));
    }),
    { seed: 1 },
  );
});

test("an empty frame at the end of a chunk is not held back", async () => {
  expect(await framesOf([Uint8Array.of(1, 9, 0)])).toEqual([[9], []]);
});

test.each([[[0x80]], [[3, 1, 2]]])(
  "a stream that ends inside a frame is an error: %j",
  async (bytes) => {
    await expect(framesOf([Uint8Array.from(bytes)])).rejects.toThrow("in the middle of a request");
  },
);

test("a length that never ends is refused", async () => {
  await expect(framesOf([new Uint8Array(11).fill(0x80)])).rejects.toThrow("not Bazel's protobuf");
});
