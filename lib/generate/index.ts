import { bind, type BindInput, bindStructs } from "../bind";
import type { Report } from "../goapi";
import { printAlone } from "../print";
import { printIndexedPackage } from "../shake/write-index";
import { leafPackage } from "../typing/names";

export { type BindInput as GenerateInput, DEFAULT_IMPORT_PATH } from "../bind";
export { formatReport } from "../print/report";

export interface Generated {
  /** By path from the package's folder. Its leaf package is a folder in there. */
  files: Map<string, Buffer>;
  /** By path from `macos/`: the leaf packages that it imports of frameworks outside its deps. */
  foreignLeaves: Map<string, Buffer>;
  report: Report;
}

/** The generate stage. It changes none of its inputs, so a worker may keep them. */
export function generate(input: BindInput): Generated {
  const { package: own, leaf, foreignLeaves, importPaths, report } = bind(input);
  const files = (leaf ? [own, leaf] : [own]).flatMap((each) =>
    printIndexedPackage(each, importPaths),
  );
  return {
    files: new Map(files.map(([path, bytes]) => [path.slice(own.folder.length + 1), bytes])),
    foreignLeaves: new Map(foreignLeaves.flatMap((each) => printIndexedPackage(each, importPaths))),
    report,
  };
}

/** A framework's structs as documented Go, and in comments those that it cannot have. */
export function describeStructs(input: BindInput): string {
  const { made, missing } = bindStructs(input);
  const name = input.framework.package;
  const text = printAlone(leafPackage(name), made);
  const parts = [`package ${name}\n`, text, ...missing.map((sentence) => `// ${sentence}\n`)];
  return parts.filter(Boolean).join("\n");
}
