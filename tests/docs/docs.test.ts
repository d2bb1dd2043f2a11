import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describeWith } from "../../lib/clang/testing/tools";
import { BIN, go, spawn } from "../../lib/cli/testing/harness";
import { HOME } from "../../lib/pipeline";
import { loadRegistry } from "../../lib/registry";
import { writeFileAtomic } from "../../lib/support";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { GUIDE, programOf, qualifiersIn, snippetsIn } from "./testing/snippets";

jest.setTimeout(1_200_000);

const STANDARD = "context errors fmt log os runtime strings sync testing time unsafe".split(" ");
/** Frameworks have these names too, but the manual means the standard library and the runtime. */
const NOT_FRAMEWORKS = [...STANDARD, "dispatch"];
const PAGES = [
  "README.md",
  ...readdirSync(join(HOME, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
const textOf = (page: string) => readFileSync(join(HOME, page), "utf8");

describeWith(["go"], "every Go snippet compiles for macOS", () => {
  test.each([1, 2])("in edition %i", (edition) => {
    const snippets = PAGES.filter((page) => page !== GUIDE)
      .flatMap((page) => snippetsIn(page, textOf(page)))
      .filter((snippet) => snippet.edition === edition);
    expect(snippets).not.toEqual([]);
    const named = new Set(snippets.flatMap(qualifiersIn));
    const frameworks = [...loadRegistry([join(HOME, "frameworks")]).values()]
      .filter((framework) => named.has(framework.package))
      .filter((framework) => !NOT_FRAMEWORKS.includes(framework.package))
      .map(({ name }) => name);

    const cwd = scratchFolder();
    const env = { GOOS: "darwin", GOARCH: "arm64", CGO_ENABLED: "0" };
    const objcgo = (...args: string[]) => spawn(process.execPath, [BIN, ...args], { cwd, env });
    expect(
      objcgo("genmod", "appkit", ...frameworks, `--edition=${edition}`, "--out=.").status,
    ).toBe(0);
    const listed = go(cwd, ["list", "./..."], env).trim().split("\n");
    const isShadowed = (path: string) =>
      NOT_FRAMEWORKS.some((name) => path.endsWith(`/macos/${name}`));
    const paths = [...listed.filter((path) => !isShadowed(path)), ...STANDARD];
    const packages = new Map(paths.map((path) => [basename(path), path]));
    for (const snippet of snippets) {
      const folder = join(cwd, "snippets", snippet.place.replace(/\W/g, "_"));
      writeFileAtomic(join(folder, "snippet.go"), programOf(snippet, packages));
    }
    writeFileAtomic(join(cwd, "snippets/wrong/wrong.go"), "package wrong\n\nvar _ = mistake\n");

    const { stderr } = objcgo("build", "-gcflags=./snippets/...=-e", "./snippets/...");
    const isFault = (line: string) => !/^#|^go: downloading|declared and not used|^$/.test(line);
    expect(stderr.split("\n").filter(isFault)).toEqual([
      expect.stringContaining("undefined: mistake"),
    ]);
  });
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (file: string) =>
    Array.from(textOf(file).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = textOf(page).replace(/```[^]*?```|`[^`\n]*`/g, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(HOME, file)) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's Bazel lines are those that tests/bazel builds", () => {
  const outside = (file: string) => textOf(`tests/bazel/outside/${file}`);
  const [module, build] = /```python\n([^]*?)```/
    .exec(textOf("README.md"))![1]
    .split("# hello/BUILD.bazel\n");
  expect(build).toBe(outside("hello/BUILD.bazel"));
  const bare = (text: string) => text.replace(/#.*|\s|"[./]+(objcgo)?",?/g, "");
  expect(bare(outside("MODULE.bazel"))).toContain(bare(module));
});
