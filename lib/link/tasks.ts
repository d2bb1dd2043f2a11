import type { Method } from "../model/model";
import { closure } from "../support/closure";
import type { TaskState, TypeEntry, TypeTable } from "../typing/type-table";

/** Marks the classes that stand for an operation, since their users are not given their methods. */
export function markTasks(types: TypeTable, members: ReadonlyMap<TypeEntry, Method[]>): void {
  const parentOf = ({ superclass }: TypeEntry<"class">): TypeEntry<"class">[] => {
    const parent = superclass && types.findOfKind("class", superclass);
    return parent ? [parent] : [];
  };
  const controls = new Map(
    Array.from(members, ([entry, methods]) => [entry, methods.filter(isControl)]),
  );
  for (const entry of types.entries) {
    if (entry.kind !== "class") continue;
    const methods = [...closure([entry], parentOf)].flatMap((each) => controls.get(each) ?? []);
    const task = stateOf(new Set(methods.map(({ selector }) => selector)));
    if (task) entry.task = task;
  }
}

const CONTROLS = new Set(["cancel", "pause", "resume", "start"]);

function isControl({ selector, isClass, withdrawn }: Method): boolean {
  return CONTROLS.has(selector) && !isClass && !withdrawn;
}

function stateOf(controls: ReadonlySet<string>): TaskState | undefined {
  // What has `start` may be handed out before it or after, and a second start is often an error.
  if (!controls.has("cancel") || controls.has("start")) return undefined;
  // Beside `pause`, `resume` only undoes that.
  return controls.has("resume") && !controls.has("pause") ? "suspended" : "running";
}
