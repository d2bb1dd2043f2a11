import { Utf8Text } from "../print";
import { compareText } from "../support/order";

/** Neighbouring rows of one top-level name, as a whole line in the text that has all the rows. */
interface Run {
  owner: string;
  start: number;
  end: number;
}

const OPENING = "\t[";
const CLOSING = "]\n";

/** The lines of an index. Rows come in the order of the files, and are sorted at the end. */
export class IndexLines {
  private readonly text = new Utf8Text();
  private readonly runs: Run[] = [];

  add(owner: string, row: string): void {
    if (this.runs.at(-1)?.owner === owner) return this.text.add(`,${row}`);
    const start = this.endRun();
    this.runs.push({ owner, start, end: start });
    this.text.add(owner + OPENING + row);
  }

  sorted(): Buffer {
    const lines = Buffer.allocUnsafe(this.endRun());
    const text = this.text.view();
    let [length, previous] = [0, ""];
    for (const { owner, start, end } of this.runs.sort((a, b) => compareText(a.owner, b.owner))) {
      let from = start;
      if (owner === previous) {
        length -= CLOSING.length;
        length += lines.write(",", length);
        from += Buffer.byteLength(owner + OPENING);
      }
      length += text.copy(lines, length, from, end);
      previous = owner;
    }
    return lines.subarray(0, length);
  }

  private endRun(): number {
    const last = this.runs.at(-1);
    if (!last) return 0;
    this.text.add(CLOSING);
    return (last.end = this.text.length());
  }
}
