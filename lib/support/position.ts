/** Where `offset` is in a file's text, as compilers print it: `appkit.json:3:14`. */
export function position(file: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `${file}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}
