// Declarations repeat: with names and literals blanked out, a hundred have the same shape.
// This is not a parser. It only decides which texts the grammar cannot tell apart.
import grammarSource from "./declaration.ohm";

export interface Shape {
  /** The text, with one of the marks below for each slot. */
  key: string;
  slots: string[];
}

/** Each kind of slot, as a mark, and the prefix that gives a placeholder the same kind. */
const NAME = "\x01";
const MACRO_NAME = "\x02";
const NUMBER = "\x03";
const CONTENT = "\x04";
const PREFIXES = ["", "", "__", "0", ""];

/** Finds the placeholders of `exampleOf`, and captures the number of each one's slot. */
export const PLACEHOLDER = /(?:__|0)?\$(\d+)\$/;

/** Taken from the grammar, so that a word added there is never blanked out here. Nor is `@word`. */
const TERMINALS = [...grammarSource.matchAll(/"(\w{2,})"/g)].map((match) => match[1] ?? "");
const KEYWORDS = new Set(TERMINALS);
const CAPITALS = /^_*[A-Z][A-Z\d_]*$/;
const MARKED = new RegExp(TERMINALS.filter((word) => CAPITALS.test(word)).join("|"));
const CAPITALS_WITH_UNDERSCORE = /^_?[A-Z\d]+_/;

const enum Class {
  /** Comments, escapes and letters beyond ASCII are left to the grammar. */
  Unusual,
  Other,
  Quote,
  Slash,
  Digit,
  Capital,
  Small,
}

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[a-z$]/.test(character)) return Class.Small;
  if (/[A-Z_]/.test(character)) return Class.Capital;
  if (/\d/.test(character)) return Class.Digit;
  if (/["']/.test(character)) return Class.Quote;
  if (character === "/") return Class.Slash;
  return /[ -[\]-~\t-\r]/.test(character) ? Class.Other : Class.Unusual;
});

/** Any word can be defined, so its spelling does not matter there. */
const DEFINE = "#define ";
const NUMBER_TOKEN = /(?:[eEpP][+-]|[\w$.])*/y;
const SIMPLE_LITERAL = /"[^"\\\n]+"|'[^'\\\n]+'/y;

/** Undefined for the rare text that must be parsed as it stands. */
export function shapeOf(text: string): Shape | undefined {
  const slots: string[] = [];
  let key = "";
  let copied = 0;
  let index = 0;
  while (index < text.length) {
    let start = index;
    let mark: string | undefined;
    const first = classAt(text, index++);
    if (first === Class.Other) continue;
    if (first >= Class.Capital) {
      let hasSmall = first === Class.Small;
      let next: Class;
      for (; (next = classAt(text, index)) >= Class.Digit; index++)
        hasSmall ||= next === Class.Small;
      if (next === Class.Quote) return undefined;
      const isDefined = start === DEFINE.length && text.startsWith(DEFINE);
      if (text[start - 1] === "@") continue;
      mark = isDefined ? NAME : markOfWord(text.slice(start, index), hasSmall);
    } else if (first === Class.Digit) {
      // The dot of `.5` would stay behind, and `0$1$` after it is still one number.
      index = endOf(NUMBER_TOKEN, text, index);
      mark = NUMBER;
    } else if (first === Class.Quote) {
      index = endOf(SIMPLE_LITERAL, text, start++);
      if (index === 0) return undefined;
      key += text.slice(copied, start) + CONTENT;
      slots.push(text.slice(start, (copied = index - 1)));
    } else if (first === Class.Slash) {
      if (text[index] === "/" || text[index] === "*") return undefined;
    } else if (first === Class.Unusual) return undefined;
    if (mark === undefined) continue;
    key += text.slice(copied, start) + mark;
    slots.push(text.slice(start, (copied = index)));
  }
  return { key: key + text.slice(copied), slots };
}

/** A text of this shape whose slots can be recognised in its tree. */
export function exampleOf(key: string): string {
  let slot = 0;
  const placeholders = [...key].map((character) => {
    const prefix = character <= CONTENT ? PREFIXES[character.charCodeAt(0)] : undefined;
    return prefix === undefined ? character : `${prefix}$${slot++}$`;
  });
  return placeholders.join("");
}

/** Whether the grammar takes a word for nothing but a name. */
export function isPlainName(word: string): boolean {
  return markOfWord(word, /[a-z]/.test(word)) === NAME;
}

function markOfWord(word: string, hasSmall: boolean): string | undefined {
  if (KEYWORDS.has(word) || (!hasSmall && MARKED.test(word))) return undefined;
  const isMacroName = word.startsWith("__") || (!hasSmall && CAPITALS_WITH_UNDERSCORE.test(word));
  return isMacroName ? MACRO_NAME : NAME;
}

function classAt(text: string, index: number): Class {
  if (index >= text.length) return Class.Other;
  const code = text.charCodeAt(index);
  return code < 128 ? (CLASSES[code] as Class) : Class.Unusual;
}

/** Zero if the sticky pattern does not match there. */
function endOf(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  pattern.test(text);
  return pattern.lastIndex;
}
