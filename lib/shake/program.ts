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
    for (const file of byPackage.get(seen) ?? []) file.seesBindings = true;
    for (const [importPath, files] of byPackage) {
      if (files.some(({ imports }) => imports.some(({ path }) => path === seen)))
        seeing.add(importPath);
    }
  }
  return { bindings, files: [...byPackage.values()].flat() };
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
): SourceFile[] {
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
      return { ...header, ...readMentions(text), path, home, seesBindings: false, isOurs };
    });
}
