/**
 * Text that grows, as UTF-8. Its pieces are joined as strings, which is quickest, but only until
 * its length is asked for. So they die young, where a package's millions would be kept and moved.
 */
export class Utf8Text {
  private bytes = Buffer.allocUnsafeSlow(2 ** 16);
  private size = 0;
  private pending = "";

  add(text: string): void {
    this.pending += text;
  }

  /** In bytes. */
  length(): number {
    const { pending } = this;
    if (pending !== "") {
      this.size += this.roomFor(3 * pending.length).write(pending, this.size);
      this.pending = "";
    }
    return this.size;
  }

  /** The text until more is added. */
  view(): Buffer {
    const end = this.length();
    return this.bytes.subarray(0, end);
  }

  /** Gives `head` and then the text, and starts again. */
  take(head = ""): Buffer {
    const start = Buffer.byteLength(head);
    const whole = Buffer.allocUnsafe(start + this.length());
    whole.write(head);
    this.bytes.copy(whole, start, 0, this.size);
    this.size = 0;
    return whole;
  }

  private roomFor(size: number): Buffer {
    if (this.size + size <= this.bytes.length) return this.bytes;
    const larger = Buffer.allocUnsafeSlow(4 * (this.size + size));
    this.bytes.copy(larger, 0, 0, this.size);
    return (this.bytes = larger);
  }
}
