const LONGEST_QUOTE = 120;

/** Quotes input for a message: on one line, with no control character, and not too long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
