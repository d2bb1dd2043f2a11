import { join } from "node:path";
import { findToolchain } from "../../../lib/clang";
import type { EnumValues } from "../../../lib/enums";
import { DEFAULT_IMPORT_PATH } from "../../../lib/generate";
import { generateAsText, type Generated } from "../../../lib/generate/testing/as-text";
import { importHeaders } from "../../../lib/importers/headers";
import { sdkFiles } from "../../../lib/importers/headers/testing/small-sdk";
import { link } from "../../../lib/link";
import { type Edition, parseSlice } from "../../../lib/model";
import { moduleMap, parseFramework } from "../../../lib/registry";
import { scratchFolder } from "../../../lib/support/testing/scratch";
import { openDatabase, splitDatabases, writeDatabase } from "../../../lib/symbols";

/** Imports a small SDK, each of whose frameworks stands on its Foundation and has the prefix XY. */
export async function importSdk(
  files: Record<string, string>,
  deps: Record<string, string[]> = {},
) {
  const sdk = scratchFolder(sdkFiles(files));
  const toolchain = await findToolchain({ platform: "macos", sdk });
  const { records, leftOut } = await importHeaders({ toolchain, paths: [] });
  expect(leftOut).toEqual([]);
  const registry = new Map(
    records
      .filter(({ Kind }) => Kind === "Framework")
      .map(({ Name: title, Path: name }) => {
        const fields =
          name === "foundation"
            ? { prefixes: ["NS"], deps: [] }
            : { prefixes: ["XY"], deps: deps[name] ?? ["foundation"] };
        return [name, parseFramework(JSON.stringify({ title, ...fields }), `${name}.json`)];
      }),
  );
  await writeDatabase(join(sdk, "sdk.zip"), records);
  const database = await openDatabase(join(sdk, "sdk.zip"));
  const slices = splitDatabases({ layers: [database], modules: moduleMap(registry) });
  database.close();

  function bind(edition: Edition = 1, enums: EnumValues = new Map()): Record<string, Generated> {
    const parsed = [...slices.values()].map((slice) => asFile(parseSlice(slice, edition)));
    const linked = link(
      parsed.map(({ exports }) => exports),
      registry,
    );
    const packages = [...registry].map(([name, framework]) => {
      const { model } = parsed.find(({ model }) => model.framework === name)!;
      const rest = { edition, enums, handWritten: new Map(), importPath: DEFAULT_IMPORT_PATH };
      return [
        name,
        generateAsText({ framework, model, imports: asFile(linked.get(name)!), ...rest }),
      ];
    });
    return Object.fromEntries(packages);
  }
  return { toolchain, records, bind };
}

/** Under Bazel, what one stage hands the next is JSON. */
function asFile<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

/** The Go of a package that is built for one architecture. */
export function goOn({ files }: Generated, architecture: string): string {
  const other = architecture === "amd64" ? "_arm64." : "_amd64.";
  const built = [...files].filter(([name]) => name.endsWith(".go") && !name.includes(other));
  return built.map(([, text]) => text).join("");
}
