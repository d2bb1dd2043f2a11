import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { modulePathOf } from "../module/go-mod";
import { importsOfFile, INDEX_FILE, shake, type Shaken, type SourcePackage } from "../shake";
import { closure } from "../support/closure";
import { groupBy } from "../support/group-by";
import { UserError } from "../support/user-error";

/** Where each file of a module is, by its place in the module. */
type Module = ReadonlyMap<string, string>;

const PROGRAM_FOLDER = "program";
const BINDINGS_FOLDER = "bindings";

interface Package extends SourcePackage {
  folder: string;
  /** Its sources and all else in its folder. */
  paths: Map<string, string>;
}

/** The modules `program`, and `bindings` with what that imports of them, shaken. */
export function shakenProgram(
  { importPath, main }: { importPath: string; main: string },
  program: Module,
  bindings: Module,
): { files: Map<string, string | Buffer>; shaken: Shaken } {
  const goMod = readFileSync(bindings.get("go.mod") ?? "go.mod", "utf8");
  const bindingsPath = modulePathOf(goMod) ?? "";
  const own = packagesOf(importPath, program);
  const mainPath = posix.join(importPath, main, ".");
  if (!own.has(mainPath)) {
    throw new UserError(
      `srcs has no Go file in ${main}; set \`main\` to the main package's folder`,
    );
  }
  const used = withImports(mainPath, new Map([...packagesOf(bindingsPath, bindings), ...own]));
  const shaken = shake(used);

  const files = new Map<string, string | Buffer>();
  for (const [place, path] of program) files.set(`${PROGRAM_FOLDER}/${place}`, readFileSync(path));
  for (const { importPath: path, folder, paths } of used) {
    if (own.has(path)) continue;
    const cut = shaken.packages.get(path);
    const leftOut = new Set([INDEX_FILE, ...(cut?.replaces ?? [])]);
    const put = (name: string, content: string | Buffer): void =>
      void files.set(posix.join(BINDINGS_FOLDER, folder, name), content);
    for (const [name, file] of paths) if (!leftOut.has(name)) put(name, readFileSync(file));
    for (const [name, text] of cut?.files ?? []) put(name, text);
  }
  const requirement = `require ${bindingsPath} v0.0.0\nreplace ${bindingsPath} => ../${BINDINGS_FOLDER}\n`;
  const header = goMod.replace(/^module .*/m, () => `module ${JSON.stringify(importPath)}`);
  files.set(`${BINDINGS_FOLDER}/go.mod`, goMod);
  files.set(`${PROGRAM_FOLDER}/go.mod`, header + requirement);
  files.set(`${PROGRAM_FOLDER}/go.sum`, readFileSync(bindings.get("go.sum") ?? "go.sum"));
  return { files, shaken };
}

function packagesOf(modulePath: string, module: Module): Map<string, Package> {
  const isSource = (name: string): boolean => name === INDEX_FILE || /(?<!_test)\.go$/.test(name);
  const packages = [...groupBy([...module], ([place]) => posix.dirname(place))].map(
    ([folder, placed]): Package => {
      const paths = new Map(placed.map(([place, path]) => [posix.basename(place), path]));
      return {
        importPath: posix.join(modulePath, folder),
        folder,
        paths,
        files: [...paths.keys()].filter(isSource),
        read: (name) => readFileSync(paths.get(name) ?? name, "utf8"),
      };
    },
  );
  return new Map(
    packages.filter(({ files }) => files.length > 0).map((found) => [found.importPath, found]),
  );
}

/** An import of anything else is the standard library's, or one that the go command will refuse. */
function withImports(main: string, packages: ReadonlyMap<string, Package>): Package[] {
  const reached = closure([packages.get(main)], (found) =>
    found?.files
      .flatMap((file) => importsOfFile(file, () => found.read(file)))
      .map((path) => packages.get(path)),
  );
  return [...reached].filter((found) => found !== undefined);
}
