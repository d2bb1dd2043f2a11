import { hash } from "node:crypto";

/** Values made from bytes, kept by the bytes' hash. The least recently used go first. */
export class ContentCache<T> {
  readonly #entries = new Map<string, { value: T; size: number }>();
  readonly #capacity: number;
  #size = 0;

  /** `capacity` bounds the total length of the bytes whose values are kept. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(bytes: Uint8Array, make: () => T): { value: T; hit: boolean } {
    // The fastest hash in Node that has no known collisions on processors without SHA extensions.
    const key = hash("blake2b512", bytes, "base64");
    const known = this.#entries.get(key);
    if (known !== undefined) {
      this.#entries.delete(key);
      this.#entries.set(key, known);
      return { value: known.value, hit: true };
    }

    const size = Math.max(bytes.length, ENTRY_OVERHEAD);
    if (size > this.#capacity) return { value: make(), hit: false };
    // Evicting first lets the collector take the old values while the new one is made.
    this.#shrinkTo(this.#capacity - size);
    const value = make();
    this.#entries.set(key, { value, size });
    this.#size += size;
    return { value, hit: false };
  }

  #shrinkTo(size: number): void {
    for (const [key, entry] of this.#entries) {
      if (this.#size <= size) return;
      this.#entries.delete(key);
      this.#size -= entry.size;
    }
  }
}

/** Counted for the smallest entry, so that the number of entries is bounded too. */
const ENTRY_OVERHEAD = 1024;
