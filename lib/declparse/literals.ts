const ESCAPES: Partial<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};
const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})|([^]))/g;

/** What is between the quotes of a string or character literal, with its escapes decoded. */
export function decodeLiteral(text: string): string {
  const content = text.slice(text.search(/["']/) + 1, -1);
  return content.replace(ESCAPE, (_all, octal?: string, hex?: string, other: string = "") => {
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    if (!hex) return ESCAPES[other] ?? other;
    const code = parseInt(hex.slice(1), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
  });
}

export function printLiteral(value: string, quote: string): string {
  const escaped = [...value].map((character) => {
    if (character === quote || character === "\\") return `\\${character}`;
    const code = character.charCodeAt(0);
    const isControl = code < 0x20 || (code >= 0x7f && code < 0xa0);
    // Octal, because a hexadecimal escape would swallow the digits after it.
    return isControl ? `\\${code.toString(8).padStart(3, "0")}` : character;
  });
  return quote + escaped.join("") + quote;
}
