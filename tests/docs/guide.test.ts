import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, MOCK_SDK } from "../../lib/clang/testing/tools";
import { succeeds, useSmallDefaults, vet } from "../../lib/cli/testing/harness";
import { HOME } from "../../lib/pipeline";
import { writeFileAtomic } from "../../lib/support";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { GUIDE, snippetsIn } from "./testing/snippets";

jest.setTimeout(1_200_000);
useSmallDefaults();

describeWith(["clang", "go"], GUIDE, () => {
  test("its Go compiles against the bindings of its header", async () => {
    const text = readFileSync(join(HOME, GUIDE), "utf8");
    const root = scratchFolder({
      "Gauge.framework/Headers/Gauge.h": /```objc\n([^]*?)```/.exec(text)![1],
    });
    const [program, byHand, ...others] = snippetsIn(GUIDE, text).map(({ code }) => code);
    expect(others).toEqual([]);
    const [zip, module] = [join(root, "gauge.zip"), join(root, "bindings")];
    const inputs = ["--root", root, "--symbols", zip];

    await succeeds("import", join(root, "Gauge.framework"), "--sdk", MOCK_SDK, "--out", zip);
    await succeeds("initmod", "macos", "gauge", ...inputs);
    writeFileAtomic(join(root, "macos/gauge/gauge_custom.go"), byHand);
    await succeeds(
      "genmod",
      "gauge",
      ...inputs,
      "--edition=2",
      "--out",
      module,
      "--importpath=example.com/bindings",
    );
    writeFileAtomic(join(module, "cmd/dial/main.go"), program);
    vet(module, "./cmd/dial");
  });
});
