// Go APIs in the shape of bindings that need no runtime, so that a test can run them anywhere.
import { execFileSync } from "node:child_process";
import { posix } from "node:path";
import { shake, type Shaken, type SourcePackage } from "..";
import { funcType, go, literal, qualified, STRING } from "../../goapi";
import type { Declaration, FuncDeclaration, GoPackage, Name, TypeRef } from "../../goapi";
import { groupBy } from "../../support/group-by";
import { scratchFolder } from "../../support/testing/scratch";
import { printIndexedPackage } from "../write-index";

export type Files = Record<string, string>;

export interface SmallMethod {
  name: string;
  takes?: TypeRef;
  pointer?: true;
}

const signatureOf = ({ takes }: SmallMethod) =>
  funcType(takes ? [{ name: "_", type: takes }] : [], STRING);

/** A struct and its `I` interface. Each method returns its own full name. */
export function smallClass(
  type: Name,
  parent: Name | undefined,
  methods: SmallMethod[],
): Declaration[] {
  const embedded = parent ? [parent] : [];
  return [
    {
      kind: "type",
      name: type.name,
      doc: [`${type.name} is a class, naïvely.`],
      origin: { symbol: `XY${type.name}`, introduced: "10.5" },
      type: { kind: "struct", embedded, fields: [] },
    },
    smallInterface(
      `I${type.name}`,
      [],
      methods.filter(({ pointer }) => !pointer),
    ),
    ...methods.map((method): FuncDeclaration => ({
      kind: "func",
      name: method.name,
      doc: [`${method.name} says who it is.`],
      origin: { symbol: `-[XY${type.name} ${method.name}]`, introduced: "11.0" },
      receiver: { name: "r", type, pointer: method.pointer },
      signature: signatureOf(method),
      noInline: true,
      body: [go`return ${literal(`${type.name}.${method.name}`)}`],
    })),
  ];
}

export function smallInterface(
  name: string,
  embedded: Name[],
  methods: SmallMethod[],
): Declaration {
  const members = methods.map((method) => ({ name: method.name, signature: signatureOf(method) }));
  return { kind: "type", name, type: { kind: "interface", embedded, methods: members } };
}

/** The files of packages under `macos/`, from the declarations of each `package/file`. */
export function smallBindings(module: string, declarations: Record<string, Declaration[]>): Files {
  const byPackage = groupBy(Object.keys(declarations), posix.dirname);
  const importPaths = Object.fromEntries(
    [...byPackage.keys()].map((name) => [name, `${module}/macos/${name}`]),
  );
  const packages = [...byPackage].map(([name, paths]): GoPackage => {
    const files = paths.map((path) => ({
      name: `${posix.basename(path)}.gen.go`,
      declarations: declarations[path],
    }));
    return { name, folder: name, files };
  });
  const printed = packages.flatMap((each) => printIndexedPackage(each, importPaths));
  return Object.fromEntries(printed.map(([path, text]) => [`macos/${path}`, `${text}`]));
}

/** View, Control and Slider in `kit`, on `base`, whose init says that it ran. */
export function smallKit(module: string): Files {
  const kit = (name: string) => qualified("kit", name);
  const [point, view] = [qualified("base", "Point"), kit("View")];
  const named = (...names: string[]) => names.map((name) => ({ name }));
  return smallBindings(module, {
    "base/point": smallClass(point, undefined, named("Length")),
    "base/descriptors": [
      { kind: "func", name: "init", signature: funcType([]), body: ['println("base loaded")'] },
    ],
    "kit/view": smallClass(view, undefined, [
      ...named("Title", "String", "Hide"),
      { name: "Move", takes: point },
    ]),
    "kit/control": smallClass(kit("Control"), view, named("Title", "Enable")),
    "kit/slider": smallClass(kit("Slider"), kit("Control"), named("Minimum", "Maximum")),
    "kit/timer": smallClass(kit("Timer"), undefined, named("Fire", "Hide")),
    "kit/delegate": smallClass(kit("Delegate"), undefined, [{ name: "WillClose", pointer: true }]),
    "kit/constants": ["Left", "Right"].map((name, value) => ({
      kind: "const",
      name,
      doc: ["A side."],
      value: `${value}`,
      group: "",
    })),
    "kit/constants_amd64": [{ kind: "const", name: "Chip", value: literal("amd64"), group: "" }],
    "kit/constants_arm64": [{ kind: "const", name: "Chip", value: literal("arm64"), group: "" }],
  });
}

export function packagesOf(module: string, files: Files): SourcePackage[] {
  return [...groupBy(Object.keys(files), posix.dirname)].map(([folder, paths]) => ({
    importPath: posix.join(module, folder),
    files: paths.map((path) => posix.basename(path)),
    read: (file) => files[posix.join(folder, file)],
  }));
}

export function shakenModule(module: string, files: Files): Shaken & { files: Files } {
  const shaken = shake(packagesOf(module, files));
  const result = new Map(Object.entries(files));
  for (const [importPath, each] of shaken.packages) {
    const folder = importPath.slice(module.length + 1);
    for (const name of each.replaces) result.delete(`${folder}/${name}`);
    for (const [name, text] of each.files) result.set(`${folder}/${name}`, text);
  }
  return { ...shaken, files: Object.fromEntries(result) };
}

/** What the module's root package prints on standard output. */
export function runModule(module: string, files: Files): string {
  const cwd = scratchFolder({ "go.mod": `module ${module}\n\ngo 1.25\n`, ...files });
  expect(execFileSync("gofmt", ["-l", "macos"], { cwd, encoding: "utf8" })).toBe("");
  return execFileSync("go", ["run", "."], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, CGO_ENABLED: "0" },
    stdio: "pipe",
    maxBuffer: 2 ** 26,
  });
}
