import fc from "fast-check";

/** A header, and the names in it that clang is asked about. */
export interface RandomHeader {
  text: string;
  constants: string[];
  structs: { name: string; fields: string[] }[];
  /** By function or selector: a typedef for its result's type, and one for each parameter's. */
  calls: Map<string, string[]>;
  functions: string[];
}

const NUMBERS = [
  "char",
  "unsigned char",
  "short",
  "unsigned short",
  "int",
  "unsigned",
  "long",
  "unsigned long long",
  "float",
  "double",
];
const ANYWHERE = [
  "__attribute__((availability(macos, introduced = 10.15)))",
  '__attribute__((deprecated("a \\"b\\" (c, d) <e>")))',
  '__attribute__((swift_attr("@UIActor")))',
  "SINCE(11.0)",
  "",
  "",
];

export const RANDOM_PRELUDE = `#import <Foundation/Foundation.h>
#define SINCE(version) __attribute__((availability(macos, introduced = version)))
#define NS_ENUM(type, name) enum name : type name; enum name : type
#define TWICE(x) ((x) * 2)
`;

/** The same text for the same seed. Every name has the seed in it, so that headers can be joined. */
export function randomHeader(seed: number): RandomHeader {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 4000 });
  const below = (limit: number) => numbers.pop()! % limit;
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const some = <T>(most: number, make: (i: number) => T, least = 0) =>
    Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i));
  let count = 0;
  const fresh = (stem: string) => `XY${stem}${seed}x${count++}`;
  const attribute = () => pick(ANYWHERE);
  const perArchitecture = (make: () => string) =>
    below(3) > 0
      ? make()
      : `\n#if ${pick(["__arm64__", "defined(__x86_64__)"])}\n${make()}\n#else\n${make()}\n#endif\n`;

  const header: RandomHeader = {
    text: "",
    constants: [],
    structs: [],
    calls: new Map(),
    functions: [],
  };
  const lines: string[] = [];
  const values = [...NUMBERS];
  const protocols = some(2, () => fresh("Row"), 1);
  for (const name of protocols) lines.push(`${attribute()} @protocol ${name} <NSObject>\n@end`);
  const conforming = () => `id<${pick(protocols)}>`;
  const generics: string[] = [];
  const object = (depth = 0): string =>
    pick([
      () => "NSString *",
      conforming,
      () => `NSObject<${protocols.join(", ")}> *`,
      () => (depth > 2 ? "id" : `NSArray<${object(depth + 1)}> *`),
      () => (depth > 2 ? "id" : `NSDictionary<NSString *, ${object(depth + 1)}> *`),
      () => (generics.length > 0 ? `${pick(generics)} *` : "id"),
    ])();
  const block = (depth = 0): string => {
    const parameters = some(3, (i) =>
      depth < 1 && below(5) === 0 ? block(depth + 1) : `${pick([pick(NUMBERS), object()])} p${i}`,
    );
    return `${pick(["void", "int", object()])} (^${pick(["", " _Nullable"])})(${parameters.join(", ") || "void"})`;
  };
  const type = () =>
    pick([
      () => pick(values),
      () => pick(values),
      () => `${pick(values)} *`,
      () => object() + pick(["", " _Nullable", " _Nonnull"]),
      block,
    ])();
  const signature = (name: string) => {
    const types = [pick([() => "void", () => pick(values), object])(), ...some(4, type)];
    const aliases = types.map((each) => {
      const alias = fresh("Said");
      // Only the probe of the test defines this.
      lines.push(
        `#ifdef ORACLE\ntypedef __typeof__(${each === "void" ? "struct {}" : each}) ${alias};\n#endif`,
      );
      return alias;
    });
    header.calls.set(name, aliases);
    return types;
  };
  const integer = (): string =>
    pick([
      () => String(below(100)),
      () => `-${below(100)}`,
      () => `1 << ${below(7)}`,
      () => `sizeof(${pick([...values, "long double"])})`,
      () => `TWICE(${below(50)})`,
      () => `(${pick(["unsigned char", "short"])})${below(70000)}`,
      () => "'a'",
    ])();

  const declarations = [
    () => {
      const name = fresh("Number");
      lines.push(
        perArchitecture(() => `${attribute()} typedef ${pick(NUMBERS)} ${name} ${attribute()};`),
      );
      values.push(name);
    },
    () => {
      const name = fresh("Mode");
      const cases = some(4, () => fresh("Case"), 1);
      const body = () =>
        cases
          .map((each) => `${each} ${attribute()} ${below(2) ? `= ${integer()}` : ""}`)
          .join(pick([", ", ", // Next.\n"]));
      lines.push(
        perArchitecture(() =>
          below(2)
            ? `typedef NS_ENUM(${pick(["int", "NSInteger", "long long"])}, ${name}) { ${body()} } ${attribute()};`
            : `typedef enum { ${body()} } ${name};`,
        ),
      );
      header.constants.push(...cases);
      values.push(name);
    },
    () => {
      const name = fresh("Struct");
      const fields = some(4, (i) => `f${i}`, 1);
      const body = fields.map((each) =>
        perArchitecture(() => `${pick(values)} ${each}${pick(["", "", "[3]"])} ${attribute()};`),
      );
      lines.push(`typedef struct ${pick(["", `_${name}`])} { ${body.join(" ")} } ${name};`);
      header.structs.push({ name, fields });
      values.push(name);
    },
    () => {
      const name = fresh("Limit");
      const [macro, variable] = [
        () => `\n#define ${name} (${integer()})\n`,
        () => `static const long ${name} = ${integer()};`,
      ];
      lines.push(perArchitecture(pick([macro, variable])));
      header.constants.push(name);
    },
    () => {
      const name = fresh("Call");
      const [result, ...types] = signature(name);
      const parameters = types.map((each, i) =>
        each.includes("(^") ? each.replace(/\(\^[^)]*/, `$& a${i}`) : `${each} a${i}`,
      );
      const label = () => pick(["", "", `__asm__("_${name}$${below(9)}")`]);
      lines.push(
        perArchitecture(
          () =>
            `${attribute()} ${result} ${name}(${parameters.join(",\n") || "void"}) ${label()} ${attribute()};`,
        ),
      );
      header.functions.push(name);
    },
    () => {
      const name = fresh("Query");
      const bound = pick([conforming, object])();
      const members = some(4, () => {
        const selector = fresh("do").slice(2);
        const [result, ...types] = signature(selector);
        const parts = types.map(
          (each, i) =>
            `${i > 0 ? "and" : ""}:(${each}) ${pick(["", "__attribute__((unused))"])} a${i}`,
        );
        return `/// Does <it>; maybe.\n${pick(["-", "+"])} (${result})${selector}${parts.join("\n")} ${attribute()};`;
      });
      const variance = pick(["", "__covariant "]);
      lines.push(
        `${attribute()} @interface ${name}<${variance}Item : ${bound}> : NSObject ${pick(["", `<${pick(protocols)}>`])}`,
      );
      lines.push(
        ...members,
        `@property (copy) NSArray<Item> *items${count} ${attribute()};`,
        "@end",
      );
      generics.push(pick([name, `${name}<${bound}>`]));
    },
  ];
  for (let i = 0; i < 14; i++) pick(declarations)();
  return { ...header, text: lines.join("\n") + "\n" };
}
