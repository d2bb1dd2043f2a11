import { describeWith } from "../../lib/clang/testing/tools";
import { vet } from "../../lib/cli/testing/harness";
import { DEFAULT_IMPORT_PATH, generate } from "../../lib/generate";
import { openPackage } from "../../lib/bind/bind";
import { LeafPackage } from "../../lib/bind/leaf-packages";
import { readModuleSources } from "../../lib/module";
import { generateInput, HOME, openStages } from "../../lib/pipeline";
import { printAlone } from "../../lib/print";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { describeWithData, projectOn } from "./testing/projects";

/** Fails to type-check unless the two are equal: a constant uintptr cannot be negative. */
const assertEqual = (actual: string, expected: number) =>
  `const _, _ = ${actual} - ${expected}, ${expected} - ${actual}\n`;

/** Every leaf package, each with assertions of the sizes and offsets that a compiler recorded. */
async function leavesWithAssertions(database: "default" | "documentation") {
  const project = projectOn(database);
  const stages = await openStages(project);
  const files = Object.fromEntries(
    readModuleSources([HOME], ["go.mod", "go.sum", "internal", "objc"]),
  );
  const counts = { structs: 0, fields: 0, accessors: 0 };
  for (const framework of project.registry().values()) {
    const job = { framework, importPath: DEFAULT_IMPORT_PATH, sources: new Map() };
    // A leaf package is made of the imports alone.
    const model = { framework: framework.name, symbols: [] };
    const input = { ...(await generateInput(project, stages, job)), model };
    const leafName = `${framework.package}structs`;
    const made = [...generate(input).files].filter(([path]) => path.startsWith(`${leafName}/`));
    if (made.length === 0) continue;
    for (const [path, content] of made) files[`macos/${framework.package}/${path}`] = `${content}`;

    const sides = { arm64: input.imports, amd64: input.imports.amd64 ?? input.imports };
    for (const [architecture, imports] of Object.entries(sides)) {
      const pkg = openPackage({ ...input, imports });
      const leaf = new LeafPackage(
        pkg,
        framework.name,
        new Map(imports.leaves).get(framework.name)!,
      );
      let assertions = "";
      for (const entry of imports.types) {
        if (
          entry.kind !== "record" ||
          !pkg.owns(entry) ||
          !entry.goName ||
          entry.size === undefined
        )
          continue;
        const { members, accessors } = leaf.structOf(entry)!;
        assertions += assertEqual(`unsafe.Sizeof(${entry.goName}{})`, entry.size);
        counts.structs++;
        for (const { name, offset } of entry.fields!.filter((field) => members.has(field.name))) {
          const getter = accessors.find((each) => each.name === members.get(name));
          if (getter) {
            const [, byte, bit] = /unsafe\.Pointer\(&?s\), (?:(\d+)\)|(\d+),)/.exec(
              printAlone(leafName, [getter]),
            )!;
            // A getter may be promoted from an embedded part, and then counts from there.
            const part = getter.receiver!.type.name;
            const start =
              part === entry.goName ? "0" : `unsafe.Offsetof(${entry.goName}{}.${part})`;
            assertions += assertEqual(`(uintptr(${byte ?? Number(bit) >> 3}) + ${start})`, offset!);
          } else {
            assertions += assertEqual(
              `unsafe.Offsetof(${entry.goName}{}.${members.get(name)})`,
              offset!,
            );
          }
          counts[getter ? "accessors" : "fields"]++;
        }
      }
      if (!assertions) continue;
      files[`macos/${framework.package}/${leafName}/check_${architecture}.go`] =
        `package ${leafName}\n\nimport "unsafe"\n\n${assertions}`;
    }
  }
  return { module: scratchFolder(files), counts };
}

describeWithData("generated structs", () => {
  describeWith(["go"], "have the recorded sizes and offsets", () => {
    test.each(["default", "documentation"] as const)(
      "on the %s database",
      async (database) => {
        const { module, counts } = await leavesWithAssertions(database);
        process.stdout.write(`${database} database: ${JSON.stringify(counts)}\n`);
        expect(counts.structs).toBeGreaterThan(2000);
        for (const architecture of ["arm64", "amd64"]) vet(module, "./macos/...", architecture);
      },
      900_000,
    );
  });
});
