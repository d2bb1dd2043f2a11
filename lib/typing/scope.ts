import { moduleKey, type Reasons } from "../registry/framework";
import type { TypeEntry } from "./type-table";

/** What a framework's package may name. Plain JSON. */
export interface Scope {
  framework: string;
  /** Itself and its deps, with theirs. */
  reaches: string[];
  /** By {@link moduleKey}. */
  abstractModules: string[];
  /** By {@link moduleKey}. */
  skipModules: Reasons;
  skipTypes: Reasons;
}

export type Access = { status: "visible"; framework: string; goName: string } | Denied;

interface Denied {
  status: "abstracted" | "skipped";
  reason: string;
  isOutsideDeps?: true;
}

/** What becomes of a type that a package mentions. */
export function accessTo(entry: TypeEntry, scope: Scope): Access {
  const { name, framework, goName } = entry;
  const skipReason = entry.skipReason ?? reasonFor(scope.skipTypes, name);
  if (skipReason) return { status: "skipped", reason: `skipped type: ${name}: ${skipReason}` };

  if (framework !== scope.framework) {
    const keys = [moduleKey(entry.module), framework ?? ""];
    const skipModule = keys.map((key) => reasonFor(scope.skipModules, key)).find(Boolean);
    if (skipModule) {
      return {
        status: "skipped",
        reason: `skipped module: ${name} of ${entry.module}: ${skipModule}`,
      };
    }
    if (!framework) return abstracted("ignored module", entry);
    if (keys.some((key) => scope.abstractModules.includes(key))) {
      return abstracted("abstracted module", entry);
    }
    if (!scope.reaches.includes(framework))
      return { ...abstracted("framework outside deps", entry), isOutsideDeps: true };
  }
  if (!goName) return abstracted(entry.unavailable ? "type not on macOS" : "type not bound", entry);
  return { status: "visible", framework, goName };
}

function abstracted(cause: string, { name, module }: TypeEntry): Denied {
  return { status: "abstracted", reason: `${cause}: ${name} of ${module}` };
}

export function reasonFor(reasons: Reasons, name: string): string | undefined {
  return Object.hasOwn(reasons, name) ? reasons[name] : undefined;
}
