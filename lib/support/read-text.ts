import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { fileError } from "./file-error";
import { UserError } from "./user-error";

/** A text file's content, without a byte order mark and with `\n` for every line end. */
export function readText(path: string): string {
  try {
    return plainText(decodeText(readFileSync(path), path));
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** Removes what editors add unseen: a byte order mark, and line ends other than `\n`. */
export function plainText(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
}

/** Decodes UTF-8 or UTF-16. Older encodings cannot be told apart, so they are refused. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = encoding === "utf-8" ? bytes.toString("latin1").split("\n") : [];
    const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
    throw new UserError(
      `${file}${line > 0 ? `:${line}` : ""}: this is not UTF-8 text; save the file as UTF-8`,
    );
  }
}

/** Our formats all start with an ASCII character, so UTF-16 shows even without its mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}
