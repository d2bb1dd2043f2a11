import { readModuleSources } from "../module";
import { HOME } from "../pipeline/home";
import { readHandWritten } from "./hand-written";
import { CLASS_NAMES, OBJECT_NAMES } from "./runtime-methods";

const sources = readModuleSources([HOME], ["objc"]);
// Their methods are in no interface, so a generated one may hide them.
sources.delete("objc/introspect.go");
sources.delete("objc/property.go");
const { names } = readHandWritten(sources);
const methodsOf = (type: string) =>
  [...names].flatMap((name) => new RegExp(`^${type}\\.([A-Z].*)`).exec(name)?.[1] ?? []);

test("the generator knows every method of objc.Object and objc.Class", () => {
  expect(new Set(methodsOf("Object"))).toEqual(OBJECT_NAMES);
  expect(new Set(["Class", ...methodsOf("Class")])).toEqual(CLASS_NAMES);
});
