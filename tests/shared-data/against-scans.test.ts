// Each kind of fault that a scan can show, looked for in the whole default database.
import { join } from "node:path";
import {
  integersOf,
  readScans,
  type Scan,
} from "../../lib/importers/default-database/derive-declared/scans";
import { importDefaultDatabase } from "../../lib/importers/default-database";
import { FACTS_DIR, PACKAGE_DIR } from "../../lib/importers/default-database/testing/paths";
import { DATA, describeWithData } from "./testing/projects";

describeWithData("the default database, against the scans", () => {
  let scans: Scan[];
  let declarations: Map<string, string>;
  beforeAll(async () => {
    scans = (await readScans(join(DATA, "sdk-scans.zip"))).arm64;
    const records = importDefaultDatabase({ packageDir: PACKAGE_DIR, factsDir: FACTS_DIR }).filter(
      ({ Kind, Retired }) => !Retired && ["Constant", "Macro", "Function"].includes(Kind),
    );
    declarations = new Map(records.map(({ Name, Declaration = "" }) => [Name, Declaration]));
  }, 600_000);

  test("every integer has the scan's value and sign", () => {
    const compared = scans.flatMap(integersOf).flatMap(({ name, value }) => {
      const ours = / (-?\d+);?$/.exec(declarations.get(name) ?? "")?.[1];
      return ours === undefined ? [] : { name, ours, theirs: String(value) };
    });
    expect(compared.length).toBeGreaterThan(25_000);
    expect(compared.filter(({ ours, theirs }) => ours !== theirs)).toEqual([]);
  });

  type Call = Scan["functions"][string];
  test.each<[string, (call: Call) => boolean | undefined, RegExp]>([
    [
      "a result has its Core Foundation type",
      ({ retval }) => /^\^\{__\w+=\}$/.test(retval.typestr ?? ""),
      /^(?!extern CFTypeRef )/,
    ],
    [
      "an owned result is marked, or follows the Create rule",
      ({ retval }) => retval.already_cfretained && /^[\^@]/.test(retval.typestr ?? ""),
      /Create|Copy|_RETURNS_RETAINED/,
    ],
    [
      "an owned out pointer is marked",
      ({ args }) => args.some((arg) => arg.already_cfretained),
      /_RETURNS_RETAINED/,
    ],
  ])("%s", (_, applies, pattern) => {
    const ours = scans
      .flatMap(({ functions }) => Object.entries(functions))
      .flatMap(([name, call]) => (applies(call) && declarations.get(name)) || []);
    expect(ours.length).toBeGreaterThan(50);
    expect(ours.filter((declaration) => !pattern.test(declaration))).toEqual([]);
  });
});
