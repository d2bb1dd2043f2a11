import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { go, vet } from "../../cli/testing/harness";

/** Fails unless the module's packages pass `go vet` for macOS, and gofmt would change nothing. */
export function expectSoundGo(module: string): void {
  vet(module, "./macos/...");
  const gofmt = join(go(module, ["env", "GOROOT"]).trim(), "bin/gofmt");
  const script = `"$0" -d macos 2>&1 || true`;
  expect(execFileSync("sh", ["-c", script, gofmt], { cwd: module, encoding: "utf8" })).toBe("");
}
