import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { Edition } from "../model";
import { type ModuleFiles, readModuleSources } from "../module";
import { recordPath } from "../output";
import { builtInModulePath, HOME, makeModule, type Project } from "../pipeline";
import { BANNER, isGenerated } from "../print/banner";
import { findFramework, type Framework } from "../registry";
import { importsOfFile, INDEX_FILE, isFullFile } from "../shake";
import { readText } from "../support";
import { closure } from "../support/closure";
import { groupBy } from "../support/group-by";
import { BINDINGS, EDITOR, type App } from "./app";
import { onlyForEditor } from "./editor-tag";

type Files = Map<string, string>;

/** What goes into an app's `BINDINGS` folder, but for the shaken files. */
export interface GeneratedBindings {
  committed: Files;
  editor: Files;
  /** go.mod and go.sum of a module that would hold these alone. */
  moduleFiles: Files;
}

/** `imports` are the folders of the bindings that the app imports. */
export async function generateBindings(
  app: App,
  project: Project,
  imports: readonly string[],
  edition: Edition,
): Promise<GeneratedBindings> {
  const [dir, importPath] = [join(app.root, BINDINGS), `${app.modulePath}/${BINDINGS}`];
  const frameworks = frameworksFor(imports, project);
  const files = await makeModule(project, { frameworks, dir, importPath, edition });
  const built = importClosure(["objc", ...imports], files, importPath);

  const bindings: GeneratedBindings = {
    committed: new Map(),
    editor: new Map(),
    moduleFiles: new Map(),
  };
  const unbuilt = new Set<string>();
  for (const [path, content] of files) {
    if (path.endsWith(".report.json")) continue;
    const [folder, isFull] = [posix.dirname(path), isFullFile(posix.basename(path))];
    const text = content.toString();
    if (path === "go.mod" || path === "go.sum") bindings.moduleFiles.set(path, text);
    else if (!isFull && isUsers(dir, path)) continue;
    else if (!isFull && (folder === "." || built.has(folder))) bindings.committed.set(path, text);
    else {
      bindings.editor.set(path, path.endsWith(".go") ? onlyForEditor(text) : text);
      if (!isFull) unbuilt.add(`/${path}`);
    }
  }
  const ignored = ["*.gen.go", "!shaken*.gen.go", INDEX_FILE, recordPath("/", EDITOR), ...unbuilt];
  const comment = `# ${BANNER.slice(3)}\n# The whole API, for the editor. \`go generate\` writes it again.`;
  bindings.committed.set(".gitignore", `${[comment, ...ignored].join("\n")}\n`);
  return bindings;
}

/** The frameworks among the imports, and those that the helpers among them import. */
function frameworksFor(imports: readonly string[], project: Project): Framework[] {
  const sources = readModuleSources([HOME]);
  const isHelper = (folder: string): boolean => !folder.startsWith("macos/");
  const helpers = new Map([...sources].filter(([path]) => isHelper(posix.dirname(path))));
  const folders = [...importClosure(imports, helpers, builtInModulePath())];
  const names = folders.flatMap((folder) => /^macos\/([^/]+)/.exec(folder)?.[1] ?? []);
  return [...new Set(names)].map((name) => findFramework(project.registry(), name));
}

function importClosure(
  roots: readonly string[],
  files: ModuleFiles,
  importPath: string,
): Set<string> {
  const byFolder = groupBy([...files], ([path]) => posix.dirname(path));
  return closure(roots, (folder) =>
    byFolder
      .get(folder)
      ?.flatMap(([path, content]) => importsOfFile(posix.basename(path), () => content))
      .filter((path) => path.startsWith(`${importPath}/`))
      .map((path) => path.slice(importPath.length + 1)),
  );
}

/** The user may add files to a generated package, and the module then has copies of them. */
function isUsers(dir: string, path: string): boolean {
  const file = join(dir, path);
  return /^macos\/.+\/.+\.go$/.test(path) && existsSync(file) && !isGenerated(readText(file));
}
