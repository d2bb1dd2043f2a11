import { ContentCache } from "./content-cache";

const block = (byte: number, length = 2000) => new Uint8Array(length).fill(byte);

test("the least recently used entry goes first", () => {
  const cache = new ContentCache<number>(4000);
  const hits = [1, 2, 1, 3, 1, 2].map((byte) => cache.get(block(byte), () => byte).hit);
  expect(hits).toEqual([false, false, true, false, true, false]);
});

test("an entry larger than the cache is not kept, and evicts nothing", () => {
  const cache = new ContentCache<number>(4000);
  const hits = [2000, 5000, 5000, 2000].map((length) => cache.get(block(1, length), () => 0).hit);
  expect(hits).toEqual([false, false, false, true]);
});

test("a failure is not kept", () => {
  const cache = new ContentCache<number>(4000);
  expect(() => cache.get(block(1), () => JSON.parse("{"))).toThrow();
  expect(cache.get(block(1), () => 5)).toEqual({ value: 5, hit: false });
});
