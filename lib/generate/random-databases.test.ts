import { describeWith } from "../clang/testing/tools";
import { bind, moduleOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";
import { randomDatabases } from "./testing/random-outlines";

const DATABASES = Number(process.env.RANDOM_DATABASES ?? 25);

describeWith(["go"], "random small databases", () => {
  test.each([1, 2] as const)(
    "compile in edition %d, and report each symbol once",
    (edition) => {
      const packages = {};
      for (const fixtures of randomDatabases(DATABASES)) {
        const bound = bind(fixtures, edition);
        for (const name of Object.keys(fixtures)) {
          const declared = fixtures[name].outline
            .split("\n")
            .filter((line) => !line.includes("//="));
          expect(new Set(bound[name].report.symbols.map(({ path }) => path)).size).toBe(
            declared.length,
          );
        }
        Object.assign(packages, bound);
      }
      expectSoundGo(moduleOf(packages, {}, edition));
    },
    600_000,
  );
});
