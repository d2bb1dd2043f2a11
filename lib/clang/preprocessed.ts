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
  /** The offset in `source` of each line, and the header that it came from. */
  lineStarts: number[];
  lineFiles: string[];
  /** Those still defined at the end. */
  macros: MacroDefinition[];
}

/** Takes the place of the first marker, since clang is more lenient with a system's headers. */
const ALL_IS_SYSTEM_HEADER = '# 2 "<stdin>" 3';

/** Reads the output of `clang -E -dD`. */
export function readPreprocessed(output: Buffer): Preprocessed {
  // As Latin-1 a character is a byte, which is what clang's columns count.
  const lines = output.toString("latin1").split("\n");
  const lineStarts: number[] = [];
  const lineFiles: string[] = [];
  const macros = new Map<string, MacroDefinition>();
  let file = "";
  let line = 0;
  let offset = 0;
  const kept = lines.map((text) => {
    const marker = /^# (\d+) "((?:[^"\\]|\\.)*)"/.exec(text);
    const [directive, action, name = ""] = /^#(define|undef) ([^\s(]+)/.exec(text) ?? [];
    if (marker) {
      file = utf8(unescape(marker[2] ?? ""));
      line = Number(marker[1]) - 1;
    } else {
      line++;
    }
    if (action === "undef") macros.delete(name);
    if (action === "define") {
      macros.set(name, { name: utf8(name), text: utf8(text).trim(), file, line });
    }
    const rest = offset === 0 ? ALL_IS_SYSTEM_HEADER : marker || directive ? "" : text;
    lineStarts.push(offset);
    lineFiles.push(file);
    offset += rest.length + 1;
    return rest;
  });
  const source = Buffer.from(kept.join("\n"), "latin1");
  return { source, lineStarts, lineFiles, macros: [...macros.values()] };
}

function unescape(text: string): string {
  return text.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : code === "t" ? "\t" : code,
  );
}

function utf8(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}
