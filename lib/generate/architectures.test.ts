import { DEFAULT_IMPORT_PATH } from ".";
import { link } from "../link";
import { parseSlice } from "../model";
import { parseFramework } from "../registry";
import { generateAsText } from "./testing/as-text";
import { sliceOf } from "./testing/outline";

const SHAPES = `
  typedef struct XYPoint { double x; double y; } XYPoint;
  //= {"Amd64": {"Declaration": "typedef struct XYState { int a; int b; } XYState;"}}
  typedef struct XYState { char unused; } XYState;`;

/** The input for a framework that has one function, and has no dep on that of the structs. */
function inputWith(declaration: string) {
  const parsed = Object.entries({ shapes: SHAPES, app: declaration }).map(([name, outline]) => ({
    framework: parseFramework(JSON.stringify({ title: name, prefixes: ["XY"] }), `${name}.json`),
    ...parseSlice(sliceOf(name, name, outline)),
  }));
  const imports = link(
    parsed.map(({ exports }) => exports),
    new Map(parsed.map(({ framework }) => [framework.name, framework])),
  ).get("app")!;
  const { framework, model } = parsed[1];
  const rest = { enums: new Map(), handWritten: new Map(), importPath: DEFAULT_IMPORT_PATH };
  return { framework, model, imports, ...rest };
}

test("where only a struct that it does not use differs, binding the leaf again is enough", () => {
  const input = inputWith("void XYMove(XYPoint to);");
  expect(input.imports.amd64InLeavesOnly).toBe(true);
  const made = generateAsText(input);
  expect(made.foreignLeaves.get("shapes/shapesstructs/structs_amd64.gen.go")).toContain("B int32");
  const imports = { ...input.imports, amd64InLeavesOnly: undefined };
  const boundTwice = generateAsText({ ...input, imports });
  // It numbers the files in the order that they were made.
  for (const { files } of [made, boundTwice]) files.delete("api.gen.index");
  expect(made).toEqual(boundTwice);
});

test("a function that takes a struct which differs has a signature for each architecture", () => {
  const input = inputWith("void XYRestore(XYState state);");
  expect(input.imports.amd64InLeavesOnly).toBeUndefined();
  const { files } = generateAsText(input);
  expect(files.get("descriptors_amd64.gen.go")).toContain("{8,4,");
  expect(files.get("descriptors_arm64.gen.go")).toContain("{1,1,");
});
