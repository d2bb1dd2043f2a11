/** A Go string literal. All but printable ASCII is escaped, so no text can end it or the line. */
export function goString(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  const escaped = text.replace(/["\\]|[^ -~]/gu, (character) => {
    if (character === '"' || character === "\\") return `\\${character}`;
    const code = character.codePointAt(0) ?? 0;
    const scalar = code >= 0xd800 && code <= 0xdfff ? 0xfffd : code;
    if (scalar === 10) return "\\n";
    const [escape, digits] = scalar > 0xffff ? ["U", 8] : ["u", 4];
    return `\\${escape}${scalar.toString(16).padStart(digits, "0")}`;
  });
  return `"${escaped}"`;
}
