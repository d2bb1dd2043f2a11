import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findToolchain } from "../../lib/clang";
import { compileNatively, describeWith } from "../../lib/clang/testing/tools";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { objcgo, runGoProgram, SLOW, TESTDATA } from "./testing/commands";

describeWith(["clang", "GNUstep", "go"], "a private framework, on the default database", () => {
  test(
    "is imported, added, probed, generated and run",
    async () => {
      const root = scratchFolder();
      const library = join(root, "libacme.so");
      compileNatively(
        await findToolchain({ platform: "gnustep", flags: ["-I", TESTDATA] }),
        readFileSync(join(TESTDATA, "acme.m"), "utf8"),
        ["-shared", "-fPIC", "-o", library, "-lgnustep-base", "-lobjc"],
      );
      const symbols = ["--symbols", "acme.zip"];

      objcgo(root, "import", join(TESTDATA, "Acme"), "--out", "acme.zip");
      objcgo(root, "initmod", "macos", "acme", ...symbols, "--library", `linux=${library}`);
      objcgo(root, "enumexport", "acme", ...symbols, "--write", `--flag=-I${TESTDATA}`);
      objcgo(root, "genmod", "acme", ...symbols, "--out", "module");

      expect(runGoProgram(join(root, "module"), "use-acme")).toEqual([
        '"100% \\"solid\\"\\n`always` \\\\" 9.81 80 38',
        "-1 [iron anvil]",
        "65 50.5 5 300",
        "old iron anvil fell 2.5",
        "BEEP",
      ]);
    },
    SLOW,
  );
});
