import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, MOCK_SDK } from "../clang/testing/tools";
import { scratchFolder } from "../support/testing/scratch";
import { writeDatabase } from "../symbols";
import { objcgo } from "./testing/harness";

// The mock SDK has no libraries, so a Mac, which would run the probe, has nothing to link it with.
const offAMac = (title: string, body: () => Promise<void>) =>
  process.platform === "darwin"
    ? test.skip(`${title} (the mock SDK has no libraries)`, body)
    : test(title, body);

describeWith(["clang"], "import, then enumexport", () => {
  const symbols = join(scratchFolder(), "mock.zip");
  const old = "MKDidDrawName didDraw\nMKNewer 5\nMKZed 25\n";

  beforeAll(async () => {
    process.env.OBJCGO_DEFAULT_SYMBOLS = join(scratchFolder(), "default.zip");
    await writeDatabase(process.env.OBJCGO_DEFAULT_SYMBOLS, [
      { Name: "NewKit", Path: "newkit", Kind: "Framework" },
      { Name: "NKOne", Path: "newkit/nkone", Kind: "Constant" },
    ]);
    const { status, stderr } = await objcgo("import", MOCK_SDK, "--out", symbols);
    expect(stderr).toMatch(
      /^left out Broken .*\nleft out .*MKEngine.*\n.*symbols of 2 frameworks\n$/,
    );
    expect(status).toBe(0);
  });

  function project() {
    const root = scratchFolder({
      "frameworks/mockkit.json": '{"title": "MockKit"}',
      "frameworks/newkit.json": '{"title": "NewKit"}',
      "frameworks/nokit.json": '{"title": "NoKit"}',
      "enums/macos/mockkit": old,
    });
    const shared = ["--root", root, "--symbols", symbols, "--sdk", MOCK_SDK];
    return {
      root,
      enumexport: (...args: string[]) => objcgo("enumexport", ...shared, ...args),
      read: (name: string) => readFileSync(join(root, "enums/macos", name), "utf8"),
      files: () => readdirSync(join(root, "enums/macos")).sort(),
    };
  }

  offAMac("prints one framework's values, and reports the rest apart", async () => {
    const { enumexport, read } = project();
    const { stdout, stderr } = await enumexport("MOCKKIT");
    expect(stdout).toMatch(/^MKAlignmentCenter 2\nMKAlignmentLeft 0\n/);
    expect(stderr).toContain("  not constant: MKDebugLevel, MKNow\n");
    expect(stderr).toContain("--arch arm64");
    const onArm64 = await enumexport("mockkit", "--arch", "arm64");
    expect(onArm64.stdout).toBe(stdout.replace("Center 2", "Center 1"));
    expect(read("mockkit")).toBe(old);
  });

  offAMac("writes every framework that the SDK has, and removes nothing", async () => {
    const { enumexport, read, files } = project();
    const { status, stderr } = await enumexport("--verbose");
    expect([status, files()]).toEqual([0, ["foundation", "mockkit", "mockkit_arm64"]]);
    expect(stderr).toMatch(/not in the database or not in the SDK: .*newkit, nokit/);
    expect(read("mockkit")).toMatch(/MKDidDrawName didDraw\n.*MKNewer 5\n.*MKZed 26\n$/s);
    expect(read("mockkit_arm64")).toBe("MKAlignmentCenter 1\n");
  });

  offAMac("writes the rest when one framework's headers do not compile, and names it", async () => {
    const { enumexport, read, files } = project();
    const { status, stderr } = await enumexport("--flag=-DMKView=1");
    expect([status, files(), read("mockkit")]).toEqual([1, ["foundation", "mockkit"], old]);
    expect(stderr).toMatch(/the rest are written.*\n\s*mockkit: clang cannot compile .*MKView\.h/);
  });

  offAMac("prunes what the headers lack, but not what it could not run", async () => {
    const { enumexport, read } = project();
    await enumexport("mockkit", "--write", "--prune");
    expect(read("mockkit")).toContain("MKDidDrawName didDraw\n");
    expect(read("mockkit")).not.toContain("MKNewer");
  });

  offAMac("--out and then --from do what --write does", async () => {
    const [direct, staged] = [project(), project()];
    await direct.enumexport("mockkit", "--write");
    const file = join(staged.root, "probed/values");
    await staged.enumexport("mockkit", "--out", file);
    expect(staged.read("mockkit")).toBe(old);
    await staged.enumexport("mockkit", "--from", file, "--clang", "/no/clang");
    expect(staged.files().map(staged.read)).toEqual(direct.files().map(direct.read));
  });

  test.each([
    [["mockkit", "--write", "--clang", "/no/clang"], /there is no clang at/],
    [["newkit", "--write"], /'NewKit\/NewKit.h' file not found/],
    [["nokit", "--write"], /the database has no NoKit/],
    [["mokkit"], /did you mean "?mockkit/],
    [["mockkit", "--prune"], /add --write/],
    [["mockkit", "--from", "/no/file"], /\/no\/file does not exist/],
    [["mockkit", "--write", "--flag=--no-such-flag"], /unknown argument.*--no-such-flag/s],
  ])("%j gives one message and changes nothing", async (args, message) => {
    const { enumexport, read, files } = project();
    const { status, stdout, stderr } = await enumexport(...args);
    expect([status, stdout, stderr.match(/^objcgo: /gm)!.length]).toEqual([1, "", 1]);
    expect(stderr).toMatch(message);
    expect([files(), read("mockkit")]).toEqual([["mockkit"], old]);
  });

  test("an import that fails leaves the old database", async () => {
    const out = join(scratchFolder(), "old.zip");
    writeFileSync(out, "old");
    const { status } = await objcgo("import", MOCK_SDK, "--framework", "broken", "--out", out);
    expect([status, existsSync(out) && readFileSync(out, "utf8")]).toEqual([1, "old"]);
  });
});
