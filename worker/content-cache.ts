import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";

/** Counted for the smallest entry, so that the number of entries is bounded too. */
const ENTRY_OVERHEAD = 1024;

/** Values made from bytes, kept by the bytes' hash. The least recently used go first. */
export class ContentCache<T> {
  readonly #entries: LRUCache<string, { value: T }>;

  /** `capacity` bounds the total length of the bytes whose values are kept. */
  constructor(capacity: number) {
    this.#entries = new LRUCache({ maxSize: capacity });
  }

  get(bytes: Uint8Array, make: () => T): { value: T; hit: boolean } {
    // The fastest hash in Node that has no known collisions on processors without SHA extensions.
    const key = hash("blake2b512", bytes, "base64");
    const known = this.#entries.get(key);
    if (known !== undefined) return { value: known.value, hit: true };

    const size = Math.max(bytes.length, ENTRY_OVERHEAD);
    const room = this.#entries.maxSize - size;
    // Evicting first lets the collector take the old values while the new one is made.
    while (room >= 0 && this.#entries.calculatedSize > room) this.#entries.pop();
    const value = make();
    this.#entries.set(key, { value }, { size });
    return { value, hit: false };
  }
}
