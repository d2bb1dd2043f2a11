import fc from "fast-check";
import { describeWith } from "../clang/testing/tools";
import { INT, qualified, type Declaration } from "../goapi";
import {
  runModule,
  shakenModule,
  smallBindings,
  smallClass,
  smallInterface,
} from "./testing/small-api";
import type { Files } from "./testing/small-api";

const MODULE = "example.com/m";
const WORLDS = 40;
const NAMES = ["A", "B", "C", "D", "E", "F", "G", "H", "J", "K"];

const name = fc.constantFrom(...NAMES);
const method = fc.record({
  name,
  takes: fc.constantFrom(undefined, undefined, undefined, "int", "Number", "T0", "T5"),
  pointer: fc.constantFrom(undefined, undefined, undefined, true as const),
});
const methods = fc.uniqueArray(method, { selector: (each) => each.name, maxLength: 4 });
const some = fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 });
const world = fc.record({
  classes: fc.array(fc.record({ parent: fc.nat(5), methods }), { minLength: 6, maxLength: 6 }),
  types: some,
  interfaces: some,
  selected: fc.array(name, { maxLength: 1 }),
  own: fc.option(
    fc.record({ embeds: fc.uniqueArray(fc.nat(5), { maxLength: 2 }), method: name, field: name }),
  ),
});
type World = typeof world extends fc.Arbitrary<infer T> ? T : never;

/** The pointer to T1 has B by inheritance, so only A tells it from P2. */
const INHERITED_POINTER_METHOD: World = {
  classes: [
    { parent: 0, methods: [{ name: "B", takes: undefined, pointer: true }] },
    { parent: 0, methods: [] },
    {
      parent: 2,
      methods: ["A", "B"].map((name) => ({ name, takes: undefined, pointer: undefined })),
    },
  ],
  types: [1],
  interfaces: [2],
  selected: [],
  own: null,
};

/** Each world has names of its own, so one package holds them all and one keeps nothing for another. */
function declarationsOf({ classes }: World, w: string): Declaration[] {
  const own = (type: string) => qualified("kit", type + w);
  const alias: Declaration = { kind: "type", name: `Number${w}`, alias: true, type: INT };
  const types = classes.flatMap(({ parent, methods }, n) => {
    const declared = methods.map(({ name, takes, pointer }) => ({
      name: name + w,
      takes: takes === undefined ? undefined : takes === "int" ? INT : own(takes),
      pointer,
    }));
    const all = smallClass(own(`T${n}`), parent < n ? own(`T${parent}`) : undefined, declared);
    const inherited = parent < n ? classes[parent].methods : [];
    const canEmbed = parent < n && !inherited.some((a) => methods.some((b) => a.name === b.name));
    const extended = canEmbed ? [own(`IT${parent}`)] : [];
    return [...all, smallInterface(`P${n}${w}`, extended, declared)];
  });
  return [alias, ...types];
}

function programOf({ types, interfaces, selected, own }: World, w: string): string {
  const values = types.flatMap((n) => [`kit.T${n}${w}{}`, `&kit.T${n}${w}{}`]);
  let text = `package main\n\nimport "${MODULE}/macos/kit"\n\n`;
  if (own) {
    const fields = own.embeds.map((n) => `kit.T${n}${w}`);
    if (own.field !== own.method) fields.push(`${own.field}${w} int`);
    text += `type own${w} struct { ${fields.join("; ")} }\n`;
    text += `func (own${w}) ${own.method}${w}() string { return "own" }\n`;
    values.push(`own${w}{}`, `&own${w}{}`);
  }
  const checks = interfaces.flatMap((n) => [`is[kit.IT${n}${w}]`, `is[kit.P${n}${w}]`]);
  const calls = selected.map(
    (each) =>
      `if v, ok := value.(interface{ ${each}${w}() string }); ok { say(v.${each}${w}()) }\n`,
  );
  return `${text}func init() { for _, value := range []any{${values}} {
    ${checks.map((check) => `${check}(value)\n`).join("")}${calls.join("")}} }\n`;
}

const MAIN = `package main

import ("fmt"; "reflect")

func say(text string) { fmt.Println(text) }
func is[I any](value any) { _, ok := value.(I); fmt.Printf("%T %v %v\\n", value, reflect.TypeFor[I](), ok) }
func main() {}
`;

describeWith(["go"], "in random class hierarchies", () => {
  test("every type assertion has the answer that it has in the full API", () => {
    const worlds = [INHERITED_POINTER_METHOD, ...fc.sample(world, { seed: 14, numRuns: WORLDS })];
    const tag = (n: number) => `w${n}`;
    const declared = worlds.map((each, n) => [`kit/${tag(n)}`, declarationsOf(each, tag(n))]);
    const files: Files = {
      ...smallBindings(MODULE, Object.fromEntries(declared)),
      "main.go": MAIN,
    };
    worlds.forEach((each, n) => (files[`${tag(n)}.go`] = programOf(each, tag(n))));

    // Shaken one at a time, as a struct with two embedded types makes a whole program keep more.
    const bodies = worlds.map((_, n) => {
      const alone = {
        ...smallBindings(MODULE, Object.fromEntries([declared[n]])),
        "main.go": MAIN,
      };
      const shaken = shakenModule(MODULE, { ...alone, "world.go": files[`${tag(n)}.go`] });
      return [`macos/kit/${tag(n)}.gen.go`, shaken.files["macos/kit/shaken.gen.go"]];
    });
    const shaken: Files = { ...files, ...Object.fromEntries(bodies) };

    const expected = runModule(MODULE, files);
    expect(runModule(MODULE, shaken)).toBe(expected);
    for (const answer of [/true$/gm, /false$/gm])
      expect(expected.match(answer)!.length).toBeGreaterThan(100);
    const methodsIn = (all: Files) => Object.values(all).join("").split("//go:noinline").length;
    expect(methodsIn(shaken)).toBeLessThan(0.7 * methodsIn(files));
  });
});
