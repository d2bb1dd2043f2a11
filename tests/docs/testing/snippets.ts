export interface Snippet {
  /** `docs/using.md:12`. */
  place: string;
  edition: 1 | 2;
  /** Declarations that the reader is not shown. */
  given: string;
  code: string;
}

/** Its Go is for a framework that it makes up. */
export const GUIDE = "docs/adding-a-framework.md";

const BLOCK = /(?:^<!-- go( 1)?:((?:(?!-->)[^])*)-->\s*)?^ *```go\n([^]*?)^ *```/gm;

/** The Go blocks of a page. docs/contributing.md has the conventions. */
export function snippetsIn(page: string, text: string): Snippet[] {
  return [...text.matchAll(BLOCK)].map(({ index, 1: older, 2: given = "", 3: code }) => ({
    place: `${page}:${text.slice(0, index).split("\n").length}`,
    edition: older || page.endsWith("edition-1.md") ? 1 : 2,
    given,
    code,
  }));
}

/** The names before a dot, of which some are packages. */
export function qualifiersIn({ given, code }: Snippet): string[] {
  const bare = `${given}\n${code}`.replace(/"(?:\\.|[^"\\\n])*"|`[^`]*`|\/\/.*/g, "");
  return [
    ...new Set(Array.from(bare.matchAll(/(?<![\w.])([a-z]\w*)\.[A-Z]/g), ([, name]) => name)),
  ];
}

/** A snippet as a Go file. `packages` has the import paths, by name. */
export function programOf(snippet: Snippet, packages: ReadonlyMap<string, string>): string {
  const { given, code } = snippet;
  if (/^package /m.test(code)) return code;
  const isVariable = (name: string) =>
    new RegExp(`\\bvar ${name}\\b|\\b${name}(, \\w+)* :=`).test(given + code);
  const imports = qualifiersIn(snippet)
    .filter((name) => packages.has(name) && !isVariable(name))
    .map((name) => `import "${packages.get(name)}"\n`);
  const body = /^func /m.test(code) ? code : `func _() error {\n${code}\nreturn nil\n}`;
  return `package snippet\n${imports.join("")}\n${given}\n${body}\n`;
}
