import { closure } from "../support/closure";
import type { TaskState, TypeEntry, TypeTable } from "../typing/type-table";
import type { MemberTable } from "./member-table";

const CONTROLS = ["cancel", "pause", "resume", "start"];

/** Marks the classes that stand for an operation, since their users are not given their methods. */
export function markTasks(types: TypeTable, members: MemberTable): void {
  const parentOf = ({ superclass }: TypeEntry<"class">): TypeEntry<"class">[] => {
    const parent = superclass && types.findOfKind("class", superclass);
    return parent ? [parent] : [];
  };
  const controls = members.withSelectors(CONTROLS);
  for (const entry of types.entries) {
    if (entry.kind !== "class") continue;
    const methods = [...closure([entry], parentOf)]
      .flatMap((each) => controls.get(each) ?? [])
      .filter(({ isClass, withdrawn }) => !isClass && !withdrawn);
    const task = stateOf(new Set(methods.map(({ selector }) => selector)));
    if (task) entry.task = task;
  }
}

function stateOf(controls: ReadonlySet<string>): TaskState | undefined {
  // What has `start` may be handed out before it or after, and a second start is often an error.
  if (!controls.has("cancel") || controls.has("start")) return undefined;
  // Beside `pause`, `resume` only undoes that.
  return controls.has("resume") && !controls.has("pause") ? "suspended" : "running";
}
