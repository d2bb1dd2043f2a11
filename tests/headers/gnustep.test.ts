import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findToolchain, type Toolchain } from "../../lib/clang";
import { compileNatively, describeWith } from "../../lib/clang/testing/tools";
import type { Report } from "../../lib/goapi/report";
import { parseEnumFile } from "../../lib/enums";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { openDatabase, type SymbolRecord } from "../../lib/symbols";
import { go, objcgo, run, runGoProgram, SLOW, TESTDATA } from "./testing/commands";

const FRAMEWORKS = ["foundation", "appkit"];
const LIBRARIES = ["-lgnustep-gui", "-lgnustep-base", "-lobjc"];

describeWith(["clang", "GNUstep", "go"], "GNUstep, from its headers to a running program", () => {
  // The built-in AppKit would bring in Core Data and others that GNUstep does not have.
  const root = scratchFolder({
    "frameworks/appkit.json": JSON.stringify({
      title: "AppKit",
      prefixes: ["NS"],
      deps: ["foundation"],
      libraries: { linux: "libgnustep-gui.so" },
    }),
  });
  const module = join(root, "module");
  const symbols = ["--symbols", "gnustep.zip"];
  let toolchain: Toolchain;
  let records: SymbolRecord[];
  let values: Map<string, string>;

  beforeAll(async () => {
    toolchain = await findToolchain({ platform: "gnustep" });
    objcgo(root, "import", "--out", "gnustep.zip");
    for (const name of FRAMEWORKS) objcgo(root, "enumexport", name, ...symbols, "--write");
    objcgo(root, "genmod", "appkit", ...symbols, "--out", module);

    const database = await openDatabase(join(root, "gnustep.zip"));
    records = database.paths.map((path) => database.read(path)!);
    database.close();
    const files = FRAMEWORKS.map((name) => join(root, "enums/gnustep", name));
    values = new Map(files.flatMap((file) => [...parseEnumFile(readFileSync(file, "utf8"), file)]));
  }, SLOW);

  test("the probe's values are those that a plain program prints", () => {
    const program = join(root, "plain");
    writeFileSync(join(root, "names.inc"), [...values.keys()].map((n) => `SHOW(${n})\n`).join(""));
    const source = readFileSync(join(TESTDATA, "plain.m"), "utf8");
    compileNatively(toolchain, source, ["-I", root, "-o", program, ...LIBRARIES]);

    const lines = run(program, []).slice(0, -1).split("\n");
    const different = lines.filter((line) => {
      const [name, type, printed] = line.split(" ");
      const probed = values.get(name)!;
      if (type === "text") return probed !== Buffer.from(printed, "hex").toString();
      if (type === "integer") return probed !== printed;
      return (type === "float" ? Math.fround(Number(probed)) : Number(probed)) !== Number(printed);
    });
    expect(different).toEqual([]);
    expect(lines).toHaveLength(values.size);
    expect(values.size).toBeGreaterThan(3000);
  });

  test("the probe misses no string that the umbrella declares and the library defines", () => {
    const { clang, flags } = toolchain.native!;
    const umbrella = [
      "-E",
      "-P",
      "-w",
      "-x",
      "objective-c",
      join(toolchain.sdk, "AppKit/AppKit.h"),
    ];
    const declared = new Set(run(clang, [...flags, ...umbrella]).match(/\w+/g));
    const files = ["gui", "base"].map((part) =>
      run(clang, [`-print-file-name=libgnustep-${part}.so`]).trim(),
    );
    const defined = new Set(run("nm", ["-D", "--defined-only", ...files]).match(/\w+/g));
    const strings = records
      .filter(({ Declaration = "" }) => /^extern NSString \*(const )?\w+;$/.test(Declaration))
      .map(({ Name }) => Name)
      .filter((name) => declared.has(name));
    expect(strings.length).toBeGreaterThan(1000);
    expect(strings.filter((name) => values.has(name) !== defined.has(name))).toEqual([]);
  });

  // Clang refuses a declaration that conflicts with the header's, so it judges every type here.
  test("the imported declarations mean what the headers' do", () => {
    const declarations = (keep: (record: SymbolRecord) => boolean) =>
      records.filter(keep).map((record) => record.Declaration!);
    const ofC = declarations(
      ({ Kind, Declaration = "" }) =>
        /^(Function|Type|Constant)$/.test(Kind) && /^(extern|typedef) [^{]*$/.test(Declaration),
    );
    const subclasses = records
      .filter(({ Kind }) => Kind === "Class")
      .flatMap(({ Name, Declaration }) => {
        const parameters = /^@interface \w+(<(?:[^<>]|<[^<>]*>)*>)/.exec(Declaration!)?.[1] ?? "";
        const names = parameters.replace(/__\w+variant | : (?:[^,<>]|<[^<>]*>)*/g, "");
        const own = records.filter(
          ({ Parent, Optional }) => Parent === Name && Optional === undefined,
        );
        const start = `@interface Check${Name}${parameters} : ${Name}${names}`;
        return [start, ...own.map((member) => member.Declaration), "@end"];
      });
    const facts = records.flatMap(({ Name, Type, Declaration, Layout }) => {
      if (Type === "Enumeration Case") return Declaration!.replace("=", "==");
      const base = Type === "Enumeration" && / : (.*) \{/.exec(Declaration!)![1];
      const type = Declaration?.startsWith("typedef")
        ? Name
        : `${Declaration?.split(" ")[0]} ${Name}`;
      if (base)
        return `sizeof(${type}) == sizeof(${base}) && ((${type})-1 < 0) == ((${base})-1 < 0)`;
      if (!Layout) return [];
      const fields = Layout.Fields.filter((field) => field.Name && field.BitOffset === undefined);
      const offsets = fields.map((field) => `offsetof(${type}, ${field.Name}) == ${field.Offset}`);
      return [`sizeof(${type}) == ${Layout.Size}`, ...offsets];
    });
    expect(Math.min(ofC.length, subclasses.length, facts.length)).toBeGreaterThan(1500);

    const headers = ["Foundation", "AppKit"].flatMap((folder) =>
      [`${folder}.h`, ...readdirSync(join(toolchain.sdk, folder))].map(
        (h) => `#import <${folder}/${h}>`,
      ),
    );
    const source = join(root, "check.m");
    const assertions = facts.map((fact) => `_Static_assert(${fact}, "");`);
    const strict = ["overriding-method-mismatch", "incompatible-property-type"]
      .map((warning) => `#pragma clang diagnostic error "-W${warning}"`)
      .join("\n");
    writeFileSync(source, [...headers, strict, ...ofC, ...subclasses, ...assertions].join("\n"));
    const { clang, flags } = toolchain.native!;
    run(clang, [...flags, "-fsyntax-only", "-Wno-everything", source]);
  });

  test.each(FRAMEWORKS)("every declaration of %s parses, and its members are bound", (name) => {
    const report: Report = JSON.parse(
      readFileSync(join(module, `macos/${name}.report.json`), "utf8"),
    );
    expect(report.symbols.filter(({ reason }) => reason?.includes("does not parse"))).toEqual([]);
    const members = report.symbols.filter(({ kind }) =>
      /Class|Protocol|Method|Property/.test(kind),
    );
    const skipped = members.filter(({ status }) => status === "skipped");
    expect(members.length).toBeGreaterThan(3000);
    expect(skipped.length / members.length).toBeLessThan(0.01);
  });

  test(
    "a program runs on the generated Foundation",
    () => {
      expect(runGoProgram(module, "use-foundation")).toEqual([
        "NAÏVE CAFÉ 10",
        "{6 4} true",
        "true",
        "NSPOSIXErrorDomain",
        "{{1.5 1.5} {4 4}}",
        "true",
      ]);
    },
    SLOW,
  );

  test(
    "the generated AppKit type-checks",
    () => expect(go(module, "vet", "./macos/appkit")).toBe(""),
    SLOW,
  );
});
