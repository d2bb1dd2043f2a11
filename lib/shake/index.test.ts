import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../cli/testing/harness";
import { DEFAULT_IMPORT_PATH } from "../generate";
import { bindIndexed, moduleOf } from "../generate/testing/bindings";
import { indexFaults } from "./testing/check-index";
import { packagesOf } from "./testing/small-api";

const folder = join(__dirname, "../generate/testdata");
const outlines = readdirSync(folder).filter((file) => file.endsWith(".outline"));

// A binder that writes a name as plain text would make shaken packages fail to compile.
test.each([1, 2] as const)(
  "in edition %i, the index has all that each declaration uses",
  (edition) => {
    const packages = outlines.map((file, n) => {
      const name = `kit${n}`;
      return [
        name,
        bindIndexed({ [name]: readFileSync(join(folder, file), "utf8") }, edition)[name],
      ];
    });
    const module = moduleOf(
      { ...bindIndexed({}, edition), ...Object.fromEntries(packages) },
      {},
      edition,
    );
    const { checked, faults } = indexFaults(packagesOf(DEFAULT_IMPORT_PATH, filesIn(module)));
    expect(faults).toEqual([]);
    expect(checked).toBeGreaterThan(200);
  },
);
