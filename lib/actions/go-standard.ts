import { writeStandardLibrary } from "../gobuild";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";
import { withDarwinToolchain } from "./go-flags";

export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  withDarwinToolchain(flags, (go) => writeStandardLibrary(go, flags.path("out")));
}
