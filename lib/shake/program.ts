import { readHeader, readMentions, type Header, type Mentions } from "../gosource";
import { isLiftedCopy } from "../module/awaiting";
import { isGenerated } from "../print/banner";
import { Bindings } from "./bindings";
import { INDEX_FILE } from "./index-format";
import { isShakenFile } from "./render";
import { CannotShake, type SourcePackage } from "./source-package";

/** A Go file that no index describes. */
export interface SourceFile extends Header, Mentions {
  /** With its package's import path. */
  path: string;
  /** The generated package that it is a part of. */
  home?: Bindings;
  /** Its package imports bindings, at any remove, so it can select their methods. */
  seesBindings: boolean;
  /** It is the runtime or a helper: objcgo put it there. */
  isOurs: boolean;
}

type UnreadFile = Omit<SourceFile, keyof Mentions | "seesBindings"> & { text: string };

export interface Program {
  bindings: Map<string, Bindings>;
  files: SourceFile[];
}

export function readProgram(packages: readonly SourcePackage[]): Program {
  const bindings = new Map<string, Bindings>();
  for (const source of packages) {
    if (source.files.includes(INDEX_FILE))
      bindings.set(source.importPath, new Bindings(source, bindings));
    else checkNotGenerated(source);
  }
  if (bindings.size === 0) return { bindings, files: [] };

  const runtime = new Set(
    [...bindings.values()].flatMap(({ summary }) => Object.values(summary.imports)),
  );
  const byPackage = new Map(
    packages.map((source) => {
      const { importPath } = source;
      return [importPath, readFiles(source, bindings.get(importPath), runtime.has(importPath))];
    }),
  );
  const seeing = new Set(bindings.keys());
  for (const seen of seeing) {
    for (const [importPath, files] of byPackage) {
      if (files.some(({ imports }) => imports.some(({ path }) => path === seen)))
        seeing.add(importPath);
    }
  }
  const files = [...byPackage].flatMap(([importPath, unread]) =>
    unread.map(({ text, ...file }): SourceFile => {
      const seesBindings = seeing.has(importPath);
      const relevant = file.isOurs && !seesBindings ? withoutPlainBodies(text) : text;
      return { ...file, ...readMentions(relevant), seesBindings };
    }),
  );
  return { bindings, files };
}

/** Of the runtime, which is most of a small program, only the methods and interfaces count. */
function withoutPlainBodies(formatted: string): string {
  return formatted.replace(/^(func .*\{\n)(?:\t.*\n|\n)+(?=\}\n)/gm, (whole, head: string) =>
    whole.includes("interface") ? whole : head,
  );
}

function checkNotGenerated({ importPath, files, read }: SourcePackage): void {
  const generated = files.find(
    (file) => file.endsWith(".gen.go") && !isShakenFile(file) && !isLiftedCopy(file),
  );
  if (generated && isGenerated(read(generated))) {
    throw new CannotShake(`${importPath} has no ${INDEX_FILE}, as an earlier objcgo generated it`);
  }
}

function readFiles(
  source: SourcePackage,
  home: Bindings | undefined,
  isRuntime: boolean,
): UnreadFile[] {
  const indexed = new Set(home?.summary.files.map(([name]) => name));
  return source.files
    .filter((file) => file.endsWith(".go") && !indexed.has(file))
    .flatMap((file) => {
      const text = source.read(file);
      const header = readHeader(text);
      // Such a file is built only when it is named on a command line, as a program of its own.
      const mayUseBindings = header.imports.some(({ path }) => path.includes("/macos"));
      if (header.constraint === "ignore" && !mayUseBindings) return [];
      const path = `${source.importPath}/${file}`;
      const isOurs = isGenerated(text) || (isRuntime && !home);
      return { ...header, text, path, home, isOurs };
    });
}
