import { bind, type BindInput, bindStructs } from "../bind";
import type { Report } from "../goapi";
import { type LostNames, narrow } from "../narrow";
import { printAlone } from "../print";
import { printIndexedPackage } from "../shake/write-index";
import { leafPackage } from "../typing/names";

export { DEFAULT_IMPORT_PATH } from "../bind";
export { formatReport } from "../print/report";

export interface GenerateInput extends BindInput {
  /** When set, only these classes and protocols are generated, and no functions. */
  classes?: ReadonlySet<string>;
}

export interface Generated {
  /** By path from the package's folder. Its leaf package is a folder in there. */
  files: Map<string, Buffer>;
  /** By path from `macos/`: the leaf packages that it imports of frameworks outside its deps. */
  foreignLeaves: Map<string, Buffer>;
  report: Report;
  /** What `classes` took from hand-written Go. */
  lost?: LostNames;
}

/** The generate stage. It changes none of its inputs, so a worker may keep them. */
export function generate(input: GenerateInput): Generated {
  const whole = bind(input);
  const view = input.classes && narrow(whole, input.imports, input.classes);
  const { package: own, leaf, foreignLeaves, importPaths, report } = view?.api ?? whole;
  const files = (leaf ? [own, leaf] : [own]).flatMap((each) =>
    printIndexedPackage(each, importPaths),
  );
  return {
    files: new Map(files.map(([path, bytes]) => [path.slice(own.folder.length + 1), bytes])),
    foreignLeaves: new Map(foreignLeaves.flatMap((each) => printIndexedPackage(each, importPaths))),
    report,
    lost: view?.lost,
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
