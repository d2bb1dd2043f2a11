import { readFileSync } from "node:fs";
import { join } from "node:path";
import { succeeds } from "../../lib/cli/testing/harness";
import type { Report } from "../../lib/goapi/report";
import { measureCoverage, type Share } from "../../lib/coverage";
import {
  draftChanges,
  draftRegistry,
  fixDeps,
  HOME,
  loadSlices,
  makeReports,
  withDatabases,
} from "../../lib/pipeline";
import { UNREGISTERED } from "../../lib/symbols";
import { DATA, describeWithData, projectOn } from "./testing/projects";

jest.setTimeout(20 * 60_000);

const ON_DOCUMENTATION = ["--symbols", join(DATA, "symbols.zip"), "--enums", join(DATA, "enums")];

const ratio = ({ covered, of }: Share) => covered / of;

for (const database of ["default", "documentation"] as const) {
  describeWithData(`coverage of the ${database} database`, () => {
    const project = projectOn(database);
    let reports: Report[];
    beforeAll(async () => {
      reports = await makeReports(project, [...project.registry().values()]);
    });
    afterAll(() => (reports = []));

    test("at least 150 frameworks have bindings", () => {
      const bound = reports.filter(({ symbols }) => symbols.some((s) => s.status === "bound"));
      expect(bound.length).toBeGreaterThanOrEqual(150);
    });

    test("99% of classes, protocols, methods and properties are bound or abstracted", () => {
      const { objc, objcWithFields } = measureCoverage(reports);
      expect(ratio(objc)).toBeGreaterThanOrEqual(0.99);
      expect(ratio(objcWithFields)).toBeGreaterThanOrEqual(0.99);
    });

    test.each(["appkit", "foundation"])("and 95% of those of %s", (name) => {
      const own = reports.filter(({ framework }) => framework === name);
      expect(ratio(measureCoverage(own).objcWithFields)).toBeGreaterThanOrEqual(0.95);
    });

    test("of the C symbols, 95% of all are, or on documentation 98% of the bindable", () => {
      const { c, cBindable } = measureCoverage(reports);
      if (database === "default") expect(ratio(c)).toBeGreaterThanOrEqual(0.95);
      else expect(ratio(cBindable)).toBeGreaterThanOrEqual(0.98);
    });

    test("every symbol is in one report, once, unless its module is no macOS framework", async () => {
      const slices = await loadSlices(project, [UNREGISTERED]);
      const unregistered = slices.get(UNREGISTERED)!.records.filter((record) => !record.Borrowed);
      const onMacos = unregistered.filter((r) => !r.Unavailable && r.Kind !== "Framework");
      expect(onMacos.filter((r) => !["Darwin", "Kernel"].includes(r.Module))).toEqual([]);

      const paths = await withDatabases(project, ({ layers, base }) => (layers[0] ?? base).paths);
      const listed = [
        ...reports.flatMap(({ symbols }) => symbols.map((symbol) => symbol.path)),
        ...unregistered.map((record) => record.Path),
      ];
      expect(listed.sort().join("\n") === paths.join("\n")).toBe(true);
    });
  });
}

describeWithData("what is committed is what the tools give", () => {
  test("deps are those of `objcgo imports --fix --symbols …`", async () => {
    const project = projectOn("documentation");
    const draft = draftRegistry(project);
    await fixDeps(project, draft, new Set(draft.keys()));
    expect([...draftChanges(project, draft).keys()]).toEqual([]);
  });

  test("docs/coverage.md is that of `objcgo stats --markdown --symbols … --enums …`", async () => {
    const { stdout } = await succeeds("stats", "--markdown", "--root", HOME, ...ON_DOCUMENTATION);
    expect(readFileSync(join(HOME, "docs/coverage.md"), "utf8")).toBe(stdout);
  });
});
