/** From this length on, a call into Node copies a text sooner than a loop does. */
const LONG = 40;
const QUOTE = 0x22;
const ZERO = 0x30;
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

/**
 * Text that grows, as UTF-8. Joined as strings, the ten million pieces of a module would each be an
 * object for the collector to move, and be encoded again for every checksum and write.
 */
export class Utf8Text {
  length = 0;
  private bytes = Buffer.allocUnsafeSlow(2 ** 16);

  add(text: string): void {
    const size = text.length;
    const bytes = this.roomFor(3 * size);
    let end = this.length;
    let index = 0;
    if (size < LONG) {
      for (let code; index < size && (code = text.charCodeAt(index)) < 0x80; index++)
        bytes[end++] = code;
    }
    this.length = index < size ? end + bytes.write(text.slice(index), end) : end;
  }

  /** A whole number, 0 or more. */
  addNumber(value: number): void {
    let digits = 1;
    for (let bound = 10; bound <= value; bound *= 10) digits++;
    const bytes = this.roomFor(digits);
    for (let at = this.length + digits, rest = value; at > this.length; rest = (rest / 10) >>> 0)
      bytes[--at] = ZERO + (rest % 10);
    this.length += digits;
  }

  addJson(text: string): void {
    if (NEEDS_ESCAPE.test(text)) return this.add(JSON.stringify(text));
    this.roomFor(1)[this.length++] = QUOTE;
    this.add(text);
    this.roomFor(1)[this.length++] = QUOTE;
  }

  addPart(source: Utf8Text, start: number, end: number): void {
    this.roomFor(end - start).set(source.bytes.subarray(start, end), this.length);
    this.length += end - start;
  }

  /** Gives `head` and then the text, and starts again. */
  take(head = ""): Buffer {
    const start = Buffer.byteLength(head);
    const whole = Buffer.allocUnsafe(start + this.length);
    whole.write(head);
    this.bytes.copy(whole, start, 0, this.length);
    this.length = 0;
    return whole;
  }

  private roomFor(size: number): Buffer {
    if (this.length + size <= this.bytes.length) return this.bytes;
    const larger = Buffer.allocUnsafeSlow(4 * (this.length + size));
    this.bytes.copy(larger, 0, 0, this.length);
    return (this.bytes = larger);
  }
}
