import { readFileSync } from "node:fs";
import { type Documentation, readComment } from "./comments";

/** The lines of a comment, without its markers. */
export type Comment = readonly string[];

/** The headers of an import. */
export interface Headers {
  /** The title of the framework that a header belongs to. The C library's belong to none. */
  moduleOf(file: string): string | undefined;
  textOf(file: string): HeaderText;
  /** What a comment says of `name`. Both architectures ask, and it is read once. */
  read(comment: Comment | undefined, name: string): Documentation;
}

export function openHeaders(moduleOf: Headers["moduleOf"]): Headers {
  const texts = new Map<string, HeaderText>();
  const read = new Map<Comment, [name: string, Documentation]>();
  return {
    moduleOf,
    read(comment, name) {
      if (!comment) return {};
      let known = read.get(comment);
      if (known?.[0] !== name) read.set(comment, (known = [name, readComment(comment, name)]));
      return known[1];
    },
    textOf(file) {
      let text = texts.get(file);
      if (!text) texts.set(file, (text = new HeaderText(readFileSync(file, "utf8"))));
      return text;
    },
  };
}

/** Comments that follow one another, and read as one. */
interface Run {
  start: number;
  end: number;
  /** It has code before it on its line. */
  trails: boolean;
  column: number;
  lines?: Comment;
}

const COMMENT = /\/\*[^]*?\*\/|\/\/[^\n]*/g;
const COMMENT_OR_STRING = new RegExp(String.raw`${COMMENT.source}|"(?:[^"\\\n]|\\.)*"`, "g");
const DEFINED_IF_ABSENT =
  /#[ \t]*if(?:ndef[ \t]+|[ \t]*![ \t]*defined[ \t(]+)(\w+)[^#]*#[ \t]*define[ \t]+\1\b/g;

/** What the preprocessor drops from a header: its comments and its conditions. Lines count from 1. */
export class HeaderText {
  private readonly text: string;
  private readonly lineStarts = [0];
  private readonly runs: Run[] = [];
  /** The macros that it defines only if nothing else has. */
  readonly fallbacks: string[];
  /** The one of them that keeps the whole header from being read twice. */
  readonly guard: string | undefined;

  constructor(source: string) {
    const text = (this.text = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
    for (let i = text.indexOf("\n"); i >= 0; i = text.indexOf("\n", i + 1)) {
      this.lineStarts.push(i + 1);
    }
    for (const { 0: token, index } of text.matchAll(COMMENT_OR_STRING)) {
      if (token.startsWith("/")) this.add(index, index + token.length);
    }
    const found = [...text.matchAll(DEFINED_IF_ABSENT)];
    this.fallbacks = found.flatMap((match) => match[1] ?? []);
    const isBlank = (part: string): boolean => part.replace(COMMENT, "").trim() === "";
    const [first] = found;
    const closesAtOnce = first && /^.*\s*#\s*endif/.test(text.slice(first.index + first[0].length));
    const isGuard = first && !closesAtOnce && isBlank(text.slice(0, first.index));
    this.guard = isGuard ? first[1] : undefined;
  }

  /** As clang has it: the last comment, if no other declaration or directive comes after it. */
  commentBefore(line: number): Comment | undefined {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const index = this.firstFrom(start);
    const inFront = this.runs[index];
    const leads = inFront && !inFront.trails && inFront.start < this.endOf(line);
    const run = leads ? inFront : this.runs[index - 1];
    if (!run || run.trails) return undefined;
    return /[;{}#@]/.test(this.text.slice(run.end, start)) ? undefined : this.linesOf(run);
  }

  /** The comment that ends the line. */
  commentAfter(line: number): Comment | undefined {
    const end = this.endOf(line);
    const run = this.runs[this.firstFrom(end) - 1];
    if (!run?.trails || run.start < (this.lineStarts[line - 1] ?? end)) return undefined;
    return /\w/.test(this.text.slice(run.end, end)) ? undefined : this.linesOf(run);
  }

  /** A comment further up than the line before is a heading. */
  commentOfMacro(line: number): Comment | undefined {
    const run = this.runs[this.firstFrom(this.lineStarts[line - 1] ?? 0) - 1];
    const touches = run && !run.trails && run.end >= (this.lineStarts[line - 2] ?? 0);
    return this.commentAfter(line) ?? (touches ? this.commentBefore(line) : undefined);
  }

  private add(start: number, end: number): void {
    const lineStart = this.text.lastIndexOf("\n", start) + 1;
    const column = start - lineStart;
    const trails = /\S/.test(this.text.slice(lineStart, start));
    const last = this.runs.at(-1);
    const touches = last && /^[ \t]*\n?[ \t]*$/.test(this.text.slice(last.end, start));
    if (touches && (!last.trails || trails || last.column === column)) last.end = end;
    else this.runs.push({ start, end, trails, column });
  }

  private endOf(line: number): number {
    return this.lineStarts[line] ?? this.text.length;
  }

  /** The index of the first run that starts at or after `offset`. */
  private firstFrom(offset: number): number {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.runs[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private linesOf(run: Run): Comment {
    const comments = (): string[] => this.text.slice(run.start, run.end).match(COMMENT) ?? [];
    return (run.lines ??= comments().flatMap((comment) =>
      comment.startsWith("//")
        ? comment.replace(/^\/\/[/!]?<?/, "")
        : comment
            .slice(2, -2)
            .replace(/^[*!]<?/, "")
            .split("\n")
            .map((line, i) => (i === 0 ? line : line.replace(/^\s*\*/, ""))),
    ));
  }
}
