import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../../lib/goapi/report";
import { measureCoverage, type Share } from "../../lib/coverage";
import { measureAgainst, type Measured, outsideFilesIn, totalOf } from "../../lib/coverage/outside";
import { figuresOf, withFigures } from "../../lib/coverage/outside/figures";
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

    test("a method is not called bound where the database has it only in outline", () => {
      const { symbols } = reports.find(({ framework }) => framework === "appkit")!;
      expect(symbols.find(({ name }) => name === "stackViewWithViews:")?.status).toBe(
        database === "default" ? "bound" : "abstracted",
      );
    });

    test("every symbol is in one report, once, unless its module is no macOS framework", async () => {
      const slices = await loadSlices(project);
      const unregistered = slices.get(UNREGISTERED)!.records.filter((record) => !record.Borrowed);
      const onMacos = unregistered.filter((r) => !r.Unavailable && r.Kind !== "Framework");
      expect(onMacos.filter((r) => !["Darwin", "Kernel"].includes(r.Module))).toEqual([]);

      const paths = await withDatabases(project, ({ layers, base }) => (layers[0] ?? base).paths);
      const onlyInEdition2 = [...slices.values()]
        .flatMap(({ framework, records }) => (framework === UNREGISTERED ? [] : records))
        .filter((record) => record.Edition1?.Absent && !record.Borrowed);
      const listed = [
        ...onlyInEdition2.map((record) => record.Path),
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
});

describeWithData("edition 2, against the scans and the documentation", () => {
  let measured: Measured;
  beforeAll(async () => {
    measured = await measureAgainst(projectOn("default"), outsideFilesIn(DATA));
  });

  test.each(["elements", "typedefs"] as const)("has 98% of the declared %s", (kind) => {
    expect(measured[kind].of).toBeGreaterThan(3000);
    expect(ratio(measured[kind])).toBeGreaterThanOrEqual(0.98);
  });

  test("awaits every completion handler, unless it must answer or borrows C's memory", () => {
    expect(measured.awaited.of).toBeGreaterThan(1000);
    expect(measured.awaited.missing.map((symbol) => symbol.split(" ")[0]).sort()).toEqual([
      "-[IOUSBHostPipe",
      "-[NSFontAssetRequest",
    ]);
  });

  test("binds more than 99% of what the scans declare", () => {
    const total = totalOf(measured.bound.values());
    expect(total.of).toBeGreaterThan(90_000);
    expect(ratio(total)).toBeGreaterThan(0.99);
  });

  test("has fewer than 300 guesses in the frameworks that have a scan", () => {
    expect(measured.guesses.size).toBeGreaterThan(100);
    expect([...measured.guesses.keys()]).toEqual(
      expect.arrayContaining(["applicationservices", "coreservices", "dispatch", "webkit"]),
    );
    expect([...measured.guesses.values()].reduce((a, b) => a + b)).toBeLessThan(300);
  });

  test("the manual has the figures that `tools/coverage.ts DATA --write` gives it", () => {
    for (const [page, figures] of figuresOf(measured)) {
      const text = readFileSync(join(HOME, page), "utf8");
      expect(text).toBe(withFigures(page, text, figures));
    }
  });
});
