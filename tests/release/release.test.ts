import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findToolchain } from "../../lib/clang";
import { compileNatively } from "../../lib/clang/testing/tools";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { openDatabase } from "../../lib/symbols";
import { emptyWorkspace } from "../bazel/testing/workspace";
import { installRelease, objcgo, run, TODAY } from "./testing/release";

jest.setTimeout(1_200_000);

let release: string;
let pins: string;
beforeAll(() => {
  release = installRelease();
  pins = join(scratchFolder(), "pins");
  run(join(TODAY, "tools/pins"), "go", "build", "-o", pins, ".");
});

const lines = (text: string) => text.split("\n").filter(Boolean);
const all = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, found]) => found);
const lacking = (before: string[], after: string[]) => {
  expect(before).not.toEqual([]);
  return before.filter((item) => !after.includes(item));
};

describe("a program written against the release", () => {
  test("has every Go name of every framework, but for the corrected ones", () => {
    const modules = [release, TODAY].map((home) => {
      const module = scratchFolder();
      objcgo(home, module, "genmod", "--out", ".");
      return module;
    });
    const listed = lines(readFileSync(join(__dirname, "corrected.txt"), "utf8"));
    for (const architecture of ["arm64", "amd64"]) {
      const corrected = listed
        .map((line) => line.replace(`${architecture} `, ""))
        .filter((line) => !/^#| /.test(line))
        .map((name) => new RegExp(`^${name.replaceAll(".", "\\.").replaceAll("*", "\\w*")}\t`));
      const changes = lines(run(TODAY, "env", `GOARCH=${architecture}`, pins, ...modules));
      expect(changes.filter((change) => !corrected.some((name) => name.test(change)))).toEqual([]);
      expect(corrected.filter((name) => !changes.some((change) => name.test(change)))).toEqual([]);
    }
  });

  test("has every command and flag", () => {
    const surface = (home: string, ...command: string[]): string[] => {
      const help = objcgo(home, home, ...command, "--help");
      const flags = all(help, /^ {2}(?:-\w, )?(--[\w-]+(?: [<[])?)/gm);
      const commands = all(/^Commands:\n(?: .*\n)*/m.exec(help)?.[0] ?? "", /^ {2}(?!help)(\w+)/gm);
      return [
        ...flags.map((flag) => [...command, flag].join(" ")),
        ...commands.flatMap((name) => surface(home, ...command, name)),
      ];
    };
    expect(surface(release)).toContain("genmod --classes <");
    expect(lacking(surface(release), surface(TODAY))).toEqual([]);
  });

  test("has every rule, attribute and macro parameter", () => {
    const surface = (home: string) => {
      const folder = join(home, "rules");
      const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
      const read = (file: string) => readFileSync(join(folder, file), "utf8");
      const source = files
        .filter((file) => file.endsWith(".bzl"))
        .map(read)
        .join("\n");
      const names = all(read("defs.bzl") + read("repositories.bzl"), /^(\w+) = /gm);
      return names.flatMap((name) => {
        const macro = new RegExp(`^def ${name}(\\([^]*?)\\):\\n`, "m").exec(source)?.[1] ?? "";
        const rule = new RegExp(`^${name} = \\w+\\(\\n[^]*?^\\)`, "m").exec(source)?.[0] ?? "";
        const parts = [...all(macro, /[(,]\s*(\w+)/g), ...all(rule, /^ +"([a-z]\w*)": /gm)];
        return [name, ...parts.map((part) => `${name}.${part}`)];
      });
    };
    expect(surface(release)).toContain("objcgo_frameworks.compiled");
    expect(lacking(surface(release), surface(TODAY))).toEqual([]);
  });

  test("has every target, and its Bazel workspace is still understood", async () => {
    const targetsOf = async (home: string) => {
      const workspace = emptyWorkspace({ logged: false });
      try {
        const theirs = join(release, "tests/bazel/outside");
        cpSync(theirs, workspace.root, { recursive: true });
        cpSync(join(home, ".bazelversion"), join(workspace.root, ".bazelversion"));
        workspace.replace("WORKSPACE", '"../../.."', JSON.stringify(home));
        workspace.delete("MODULE.bazel");
        workspace.write(".bazelrc", `${workspace.read(".bazelrc")}common --noenable_bzlmod\n`);
        if (home === TODAY) await workspace.succeed("build", "--nobuild", "//app", "//macos/...");
        // An example's other targets are the steps of its build.
        const query =
          "//... + @objcgo//:all + @objcgo//macos:all + filter(':[a-z]+$', @objcgo//examples:all)";
        return all((await workspace.succeed("query", query)).output, /^((?:@objcgo)?\/\/\S+)$/gm);
      } finally {
        await workspace.remove();
      }
    };
    const before = await targetsOf(release);
    expect(before).toContain("@objcgo//macos:appkit_test");
    expect(lacking(before, await targetsOf(TODAY))).toEqual([]);
  });
});

describe("what the release wrote", () => {
  const platform = ["--platform", "gnustep"];
  const database = ["--symbols", "acme.zip", ...platform];
  let root: string;

  beforeAll(async () => {
    root = scratchFolder();
    const headers = join(release, "tests/headers/testdata");
    const library = join(root, "libacme.so");
    compileNatively(
      await findToolchain({ platform: "gnustep", flags: ["-I", headers] }),
      readFileSync(join(headers, "acme.m"), "utf8"),
      ["-shared", "-fPIC", "-o", library, "-lgnustep-base", "-lobjc"],
    );
    objcgo(release, root, "import", join(headers, "Acme"), "--out", "acme.zip", ...platform);
    objcgo(release, root, "initmod", "macos", "acme", ...database, "--library", `linux=${library}`);
    objcgo(release, root, "enumexport", "acme", ...database, "--write", `--flag=-I${headers}`);
    objcgo(release, root, "genmod", "acme", ...database, "--out", "module");
  });

  test("a database opens whole", async () => {
    const stored = lines(
      run(root, "bsdtar", "-xOf", "acme.zip").replaceAll('}{"Name"', '}\n{"Name"'),
    );
    const opened = await openDatabase(join(root, "acme.zip"));
    expect(opened.readAll()).toEqual(stored.map((text) => JSON.parse(text)));
    opened.close();
  });

  test("its database, registry file and values give the same API, over its module", () => {
    cpSync(join(root, "module"), join(root, "before"), { recursive: true });
    objcgo(TODAY, root, "genmod", "acme", ...database, "--out", "module");
    expect(run(root, pins, "before", "module", "./macos/acme")).toBe("");
  });

  test("its own registry and values are accepted", () => {
    const out = scratchFolder();
    objcgo(TODAY, release, "genmod", "uti", "--root", release, "--out", out);
    expect(readdirSync(join(out, "macos"))).toContain("uti");
  });
});
