import type { ActionContext } from "../../../lib/actions/action";
import { run as parse } from "../../../lib/actions/parse";
import { clearParseCaches } from "../../../lib/declparse";

/** The parse action, in a thread whose code is warm but which knows no declaration's shape. */
export function run(args: string[], context: ActionContext): void {
  clearParseCaches();
  parse(args, context);
}
