// What a new user does with an installed objcgo, outside the checkout.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { programNamed } from "../../../lib/clang/testing/tools";
import { HOME } from "../../../lib/pipeline";
import { scratchFolder } from "../../../lib/support/testing/scratch";

const MODULE = "example.com/hello";
// `bundle` trims paths, so with this every build here shares one compiled standard library.
const MAC = {
  GOOS: "darwin",
  GOARCH: "amd64",
  CGO_ENABLED: "0",
  GOFLAGS: "-trimpath -buildvcs=false -modcacherw",
};

/** It uses a class that the template does not, and ends before a window would need a screen. */
const CHECK = `package main

import (
	"fmt"
	"os"

	"${MODULE}/bindings/macos/foundation"
)

func init() {
	fmt.Println(foundation.URL_URLWithString("https://example.com/a/b.txt").LastPathComponent())
	os.Exit(0)
}
`;

export function userOf(bin: string) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(OBJCGO_|NODE_PATH$)/.test(name),
  );
  const base = { ...Object.fromEntries(inherited), OBJCGO_CACHE: scratchFolder() };
  const run = (
    cwd: string,
    [program, ...args]: string[],
    env: NodeJS.ProcessEnv = MAC,
    input = "",
  ) =>
    execFileSync(program, args, {
      cwd,
      env: { ...base, ...env },
      input,
      encoding: "utf8",
      stdio: "pipe",
    });

  function makeApp(...options: string[]): string {
    const folder = scratchFolder();
    run(folder, [bin, "new", "hello", "--module", MODULE, ...options]);
    const root = join(folder, "hello");
    run(root, [bin, "build"]);
    expect(run(root, ["gofmt", "-l", "main.go"])).toBe("");
    return root;
  }

  function bundleAndRun(root: string, ...options: string[]): string {
    run(root, [bin, "bundle", "--name", "Hello", ...options]);
    const binary = join(root, "Hello.app/Contents/MacOS/Hello");
    return run(root, [join(HOME, "tools/macho-runner/exec"), binary], {});
  }

  function expectToolToRun(): void {
    expect(bundleAndRun(makeApp("--template", "tool"), "--arch", "amd64")).toMatch(
      /^hello runs on \S/,
    );
  }

  function expectWindowAppToShip(root: string): void {
    writeFileSync(join(root, "check.go"), CHECK);
    expect(bundleAndRun(root)).toBe("b.txt\n");
    const lipo = [programNamed("llvm-lipo")!, "-archs", "Hello.app/Contents/MacOS/Hello"];
    expect(run(root, lipo).trim().split(" ").sort()).toEqual(["arm64", "x86_64"]);
  }

  /** From what git holds, through a module proxy, with no Node on the PATH. */
  function expectGoAloneToInstall(root: string): void {
    const git = (...args: string[]) =>
      run(root, ["git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args]);
    git("init", "--quiet");
    git("add", ".");
    git("commit", "--quiet", "--no-gpg-sign", "-m", "Start");
    const sizes = git("ls-files")
      .trim()
      .split("\n")
      .map((path) => statSync(join(root, path)).size);
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(2 ** 20);

    const at = `${MODULE}/@v/v1.0.0`;
    const proxy = scratchFolder({
      [`${MODULE}/@v/list`]: "v1.0.0\n",
      [`${at}.mod`]: readFileSync(join(root, "go.mod")),
      [`${at}.info`]: '{"Version":"v1.0.0"}',
    });
    git("archive", `--prefix=${MODULE}@v1.0.0/`, "-o", join(proxy, `${at}.zip`), "HEAD");
    const downloads = join(run(root, ["go", "env", "GOMODCACHE"]).trim(), "cache/download");
    const home = scratchFolder();
    run(home, ["go", "install", `${MODULE}@v1.0.0`], {
      ...MAC,
      PATH: dirname(realpathSync(programNamed("go")!)),
      GOPROXY: [proxy, downloads].map((dir) => pathToFileURL(dir)).join(),
      GOSUMDB: "off",
      GOPATH: home,
      GOMODCACHE: join(home, "modules"),
      GOBIN: "",
    });
    expect(readdirSync(join(home, "bin"), { recursive: true }).join()).toMatch(/hello$/);
  }

  /** Go's type checker judges every pair of kept types, shaken and as the editor sees them. */
  function expectAssertionsAsInFull(root: string): void {
    const checker = join(scratchFolder(), "assertions");
    run(join(__dirname, "../testdata/assertions"), ["go", "build", "-o", checker, "main.go"], {});
    const files = readdirSync(root, { recursive: true, encoding: "utf8" });
    const kept = files
      .filter((path) => path.endsWith("/shaken.gen.go"))
      .flatMap((path) =>
        [...readFileSync(join(root, path), "utf8").matchAll(/^type (\w+)/gm)].map(
          ([, name]) => `${MODULE}/${dirname(path)} ${name}\n`,
        ),
      );
    const shaken = run(root, [checker], MAC, kept.join(""));
    expect(shaken).toBe(run(root, [checker, "objcgo_full"], MAC, kept.join("")));
    expect(shaken).toContain("\nappkit.Button is appkit.IView\n");
    expect(shaken).not.toContain("\nappkit.Window is appkit.IView\n");
  }

  return {
    makeApp,
    expectToolToRun,
    expectWindowAppToShip,
    expectGoAloneToInstall,
    expectAssertionsAsInFull,
  };
}
