const LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

/** Replaces each string and character by a digit, so that what they hold is not taken for C. */
export function withoutLiterals(text: string): string {
  return text.replace(LITERAL, "0");
}

/** Whether clang's errors in it would stay on its line. It must be {@link withoutLiterals}. */
export function couldBeExpression(text: string): boolean {
  if (text === "" || /[;#"']|@\s*[a-z]/.test(text)) return false;
  const open: string[] = [];
  for (const [bracket] of text.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) open.push(bracket);
    else if (open.pop() !== "([{"[")]}".indexOf(bracket)]) return false;
  }
  return open.length === 0;
}
