import { loadSlices, openProject, withDatabases } from "../../lib/pipeline";
import { openSlices } from "../../lib/pipeline/slices";
import { lentSlices } from "../../lib/pipeline/stored-slices";
import { moduleMap } from "../../lib/registry";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { splitDatabases } from "../../lib/symbols";
import { describeWithData, projectOn } from "./testing/projects";

describeWithData("the frameworks that the package has ready to be borrowed", () => {
  beforeAll(() => void (process.env.OBJCGO_CACHE = scratchFolder()));
  const open = () => openProject({ ...projectOn("documentation"), defaultSymbols: undefined });

  test("rest on records whose place no other database can change", async () => {
    const records = await withDatabases(open(), ({ base }) => base.readAll());
    const unsure = records.filter(
      ({ Modules, Platforms }) =>
        Modules?.length !== 1 || Platforms?.every(({ Name }) => Name !== "macOS"),
    );
    expect(records.length).toBeGreaterThan(100_000);
    expect(unsure.map(({ Path }) => Path)).toEqual([]);
  });

  test("are used, and are what the whole split gives", async () => {
    const project = open();
    const lent = lentSlices(project);
    const cut = await withDatabases(project, (databases) =>
      splitDatabases({ ...databases, modules: moduleMap(project.registry()), loans: lent }),
    );
    expect(cut.has("matter")).toBe(false);

    const slices = await openSlices(project, project.registry(), () => {});
    expect(slices.names.length - cut.size).toBeGreaterThan(30);

    const whole = await loadSlices(project);
    expect(slices.names).toEqual([...whole.keys()]);
    const differing = [];
    for (const [name, slice] of whole) {
      if (JSON.stringify(await slices.read(name)) !== JSON.stringify(slice)) differing.push(name);
    }
    expect(differing).toEqual([]);
  });
});
