export interface MacroDefinition {
  name: string;
  /** The whole `#define`, on one line. */
  text: string;
  file: string;
  line: number;
}

/** A translation unit with its macros expanded and its comments gone. */
export interface Preprocessed {
  /** With line markers and definitions blanked, so that a position in it is a plain one. */
  source: Buffer;
  /** For each line: its offset in `source`, the header that it came from, and its line there. */
  lineStarts: number[];
  lineFiles: string[];
  lineNumbers: number[];
  /** Those still defined at the end, by name. */
  macros: Map<string, MacroDefinition>;
  /** Each macro that another header undefined or gave another body. */
  overrides: { macro: MacroDefinition; by: string }[];
  /** Each definition that another header repeated. */
  repeats: MacroDefinition[];
}

/** Takes the place of the first marker, since clang is more lenient with a system's headers. */
const ALL_IS_SYSTEM_HEADER = '# 2 "<stdin>" 3';

const MESSAGE =
  /\b_*(?:deprecated|unavailable|message|replacement)_*\s*[(=](?:\s*"(?:[^"\\]|\\.)*")+/g;

/** Reads the output of `clang -E -dD`. */
export function readPreprocessed(output: Buffer): Preprocessed {
  // As Latin-1 a character is a byte, which is what clang's columns count.
  const lines = output.toString("latin1").split("\n");
  const lineStarts: number[] = [];
  const lineFiles: string[] = [];
  const lineNumbers: number[] = [];
  const macros = new Map<string, MacroDefinition>();
  const overrides: Preprocessed["overrides"] = [];
  const repeats: MacroDefinition[] = [];
  let file = "";
  let line = 0;
  let offset = 0;

  /** True if the line is the preprocessor's own, and not a pragma. */
  const readDirective = (text: string): boolean => {
    const [, number, path] = /^# (\d+) "((?:[^"\\]|\\.)*)"/.exec(text) ?? [];
    if (path !== undefined) {
      file = utf8(unescape(path));
      line = Number(number) - 1;
      return true;
    }
    const [, action, spelling] = /^#(define|undef) ([^ (]+)/.exec(text) ?? [];
    if (spelling === undefined) return false;
    const macro = { name: utf8(spelling), text: utf8(text).trim(), file, line };
    const earlier = macros.get(macro.name);
    if (earlier && earlier.file !== file) {
      if (earlier.text !== macro.text) overrides.push({ macro: earlier, by: file });
      else repeats.push(earlier);
    }
    if (action === "undef") macros.delete(macro.name);
    else macros.set(macro.name, macro);
    return true;
  };
  const kept = lines.map((text) => {
    line++;
    const isDirective = text.startsWith("#") && readDirective(text);
    const rest =
      offset === 0 ? ALL_IS_SYSTEM_HEADER : isDirective ? "" : withMessagesOnOneLine(text);
    lineStarts.push(offset);
    lineFiles.push(file);
    lineNumbers.push(line);
    offset += rest.length + 1;
    return rest;
  });
  const source = Buffer.from(kept.join("\n"), "latin1");
  return { source, lineStarts, lineFiles, lineNumbers, macros, overrides, repeats };
}

/** The dump has a message as it is, where a second line could pass for a node. No byte moves. */
function withMessagesOnOneLine(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(MESSAGE, (message) =>
    message.replace(/\\./g, (escape) => (/[nr]/.test(escape) ? "  " : escape)),
  );
}

function unescape(text: string): string {
  return text.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : code === "t" ? "\t" : code,
  );
}

function utf8(bytes: string): string {
  return /[\x80-\xff]/.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
}
