import { link } from "../gobuild";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";
import { importedArchives, withDarwinToolchain } from "./go-flags";

/** Links the main package at `--folder`. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  withDarwinToolchain(flags, (go) => {
    link(
      go,
      `${go.modulePath}/${flags.value("folder")}`,
      importedArchives(flags),
      flags.path("out"),
    );
  });
}
