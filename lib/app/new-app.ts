import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { goImports } from "../gosource";
import { withModulePath } from "../module/go-mod";
import { withoutMajorVersion } from "../module/go-mod";
import { editFiles } from "../output";
import { checkModulePath, HOME, isFolder, type Project } from "../pipeline";
import { goString } from "../print/go-string";
import { quote, readText, UserError } from "../support";
import { BINDINGS, EDITOR_TAG, type App } from "./app";
import { foldersImported } from "./app-sources";
import { generateBindings } from "./generate-bindings";
import { refreshApp } from "./refresh";

export const TEMPLATES = ["window", "menubar", "tool"] as const;
export type Template = (typeof TEMPLATES)[number];

/** What a fresh clone of an empty repository may have. */
const MAY_BE_THERE = /^(?:\.git|\.DS_Store|LICENSE.*|README.*|\.gitignore)$/;

/** Makes a Go module with a small program and its bindings. A failure to generate writes nothing. */
export async function newApp(app: App, template: Template, project: Project): Promise<void> {
  checkPlace(app);
  const main = mainFile(app, template);
  const bindings = await generateBindings(app, project, foldersImported(app, goImports(main)), 2);
  const seeds = new Map([
    ["main.go", main],
    ["go.mod", withModulePath(bindings.moduleFiles.get("go.mod") ?? "", app.modulePath)],
    ["go.sum", bindings.moduleFiles.get("go.sum") ?? ""],
    [".gitignore", `/${binaryName(app)}\n/*.app\n/*.zip\n/.objcgo-*\n`],
    [".vscode/settings.json", editorSettings()],
  ]);
  await editFiles(app.root, project.note, () => {
    const placed = [...seeds].map(([path, text]) => [join(app.root, path), text] as const);
    return { files: new Map(placed.filter(([file]) => !existsSync(file))) };
  });
  await refreshApp(app, project, { bindings });
}

/** As `go build` names it. */
function binaryName({ modulePath }: App): string {
  return basename(withoutMajorVersion(modulePath));
}

function checkPlace(app: App): void {
  const { root, modulePath } = app;
  checkModulePath(modulePath);
  if (binaryName(app) === BINDINGS) {
    throw new UserError(
      `--module ${quote(modulePath)}: go would name the program as its folder of ${BINDINGS}; choose another name`,
    );
  }
  if (!existsSync(root)) return;
  if (!isFolder(root)) throw new UserError(`${root} is a file; name a new or empty folder`);
  const other = readdirSync(root).find((name) => !MAY_BE_THERE.test(name));
  if (other) throw new UserError(`${root} already has ${other}; name a new or empty folder`);
}

function mainFile(app: App, template: Template): string {
  const values: Record<string, string> = {
    bindings: `${app.modulePath}/${BINDINGS}`,
    title: goString(basename(app.root)),
  };
  const text = readText(join(HOME, "lib/app/templates", `${template}.go.txt`));
  return text.replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name] ?? "");
}

function editorSettings(): string {
  return `${JSON.stringify({ gopls: { "build.buildFlags": [`-tags=${EDITOR_TAG}`] } }, null, 2)}\n`;
}
