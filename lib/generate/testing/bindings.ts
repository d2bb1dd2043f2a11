import { DEFAULT_IMPORT_PATH, formatReport, type GenerateInput } from "..";
import { layerEnumValues, parseEnumFile } from "../../enums";
import { link } from "../../link";
import { type Edition, parseSlice } from "../../model";
import { assembleModule, readModuleSources, sourcesOfEdition } from "../../module";
import { HOME } from "../../pipeline/home";
import { type Framework, parseFramework } from "../../registry";
import { scratchFolder } from "../../support/testing/scratch";
import { UNREGISTERED } from "../../symbols";
import { generateAsText, type Generated } from "./as-text";
import { sliceOf } from "./outline";

export interface Fixture extends Partial<Framework> {
  outline: string;
  enums?: string;
  arm64?: string;
  handWritten?: Record<string, string>;
  /** Its module is in the database, and not in the registry. */
  unregistered?: boolean;
}

/** Just enough of a root framework for the others to build on. */
export const BASE: Fixture = {
  prefixes: ["NS"],
  deps: [],
  outline: `
    @interface NSObject
    @protocol NSObject
    @interface NSString : NSObject
    @interface NSData : NSObject
    @interface NSArray<ObjectType> : NSObject
    @interface NSDictionary<KeyType, ObjectType> : NSObject
    @interface NSError : NSObject
    @interface NSURL : NSObject
    typedef struct _NSRange { NSUInteger location; NSUInteger length; } NSRange;`,
};

/** As `bindIndexed`, with the Go files alone. */
export function bind(...args: Parameters<typeof bindIndexed>): Record<string, Generated> {
  const packages = bindIndexed(...args);
  for (const files of Object.values(packages).flatMap((each) => [each.files, each.foreignLeaves])) {
    for (const path of files.keys()) if (!path.endsWith(".go")) files.delete(path);
  }
  return packages;
}

/** Runs parse, link and generate on frameworks that stand on `base`, and have the prefix XY. */
export function bindIndexed(
  given: Record<string, Fixture | string>,
  edition: Edition = 1,
  alter = (input: GenerateInput) => input,
): Record<string, Generated> {
  const fixtures = Object.entries({ base: BASE, ...given }).map(([name, each]) => {
    const fixture: Fixture = typeof each === "string" ? { outline: each } : each;
    const title = name.charAt(0).toUpperCase() + name.slice(1);
    const defaults = parseFramework(JSON.stringify({ title, prefixes: ["XY"] }), `${name}.json`);
    const slice = sliceOf(fixture.unregistered ? UNREGISTERED : name, title, fixture.outline);
    return { ...defaults, deps: ["base"], ...fixture, ...roundTrip(parseSlice(slice, edition)) };
  });
  const registered = fixtures.filter(({ unregistered }) => !unregistered);
  const imports = link(
    fixtures.map(({ exports }) => exports),
    new Map(registered.map((framework) => [framework.name, framework])),
  );
  return Object.fromEntries(
    registered.map((framework) => [
      framework.name,
      generateAsText(
        alter({
          framework,
          edition,
          model: framework.model,
          imports: roundTrip(imports.get(framework.name)!),
          enums: layerEnumValues([
            {
              base: parseEnumFile(framework.enums ?? "", "enums"),
              arm64: parseEnumFile(framework.arm64 ?? "", "enums_arm64"),
            },
          ]),
          handWritten: new Map(Object.entries(framework.handWritten ?? {})),
          importPath: DEFAULT_IMPORT_PATH,
        }),
      ),
    ]),
  );
}

/** Under Bazel, what one stage hands the next is a JSON file. */
function roundTrip<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

/** All of a package's Go. */
export function textOf({ files }: Generated): string {
  return [...files.values()].join("");
}

export function entryOf({ report }: Generated, name: string) {
  return report.symbols.find((entry) => entry.name === name);
}

/** Writes the packages, the runtime and `extra` files as a Go module. */
export function moduleOf(
  packages: Record<string, Generated>,
  extra: Record<string, string> = {},
  edition: Edition = 1,
) {
  const runtime = readModuleSources([HOME], ["go.mod", "go.sum", "internal", "objc"]);
  const files = assembleModule({
    importPath: DEFAULT_IMPORT_PATH,
    sources: sourcesOfEdition(runtime, edition),
    packages: Object.entries(packages).map(([name, { report, ...rest }]) => ({
      ...rest,
      package: name,
      report: formatReport(report),
    })),
  });
  return scratchFolder({ ...Object.fromEntries(files), ...extra });
}
