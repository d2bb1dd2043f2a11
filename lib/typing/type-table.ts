import type { TypeDefinition } from "../model/exports";
import { tagKey, type TypeKey } from "../model/model";

/** How a method hands out an operation that can be cancelled. */
export type TaskState = "running" | "suspended";

/** A type's one definition in the whole database, and its place in Go. */
export type TypeEntry<Kind extends TypeDefinition["kind"] = TypeDefinition["kind"]> = Extract<
  TypeDefinition,
  { kind: Kind }
> & {
  /** The framework that defines it; absent if its module is not registered. */
  framework?: string;
  /** Absent if no package declares it. */
  goName?: string;
  /** For a typedef that only repeats a tag's name: that tag, whose Go type serves both. */
  synonym?: TypeKey;
  /** For a protocol: whether it gets a struct of funcs. */
  delegate?: true;
  /** For a class that stands for an operation. */
  task?: TaskState;
  /** Methods that its framework's registry file allows on any thread. */
  anyThreadSelectors?: string[];
  /** Why its framework's registry file skips it. */
  skipReason?: string;
};

export class TypeTable {
  private readonly byKey = new Map<TypeKey, TypeEntry>();

  constructor(readonly entries: readonly TypeEntry[]) {
    for (const entry of entries) for (const key of entry.keys) this.byKey.set(key, entry);
  }

  /** Documentation writes a tag without its keyword, and a typedef with one, so both are tried. */
  find(key: TypeKey): TypeEntry | undefined {
    const exact = this.byKey.get(key);
    if (exact || key.startsWith("@")) return exact;
    if (!key.startsWith("#")) return this.byKey.get(tagKey(key));
    const plain = this.byKey.get(key.slice(1));
    return plain?.kind === "record" || plain?.kind === "enum" ? plain : undefined;
  }

  findOfKind<Kind extends TypeEntry["kind"]>(
    kind: Kind,
    key: TypeKey,
  ): TypeEntry<Kind> | undefined {
    const entry = this.find(key);
    return entry?.kind === kind ? (entry as TypeEntry<Kind>) : undefined;
  }

  /** Documentation sometimes spells an OS object out, as `NSObject<OS_name> *`. */
  findOSObject(protocol: string): TypeEntry | undefined {
    if (!protocol.startsWith("OS_")) return undefined;
    const entry = this.findOfKind("typedef", `${protocol.slice("OS_".length)}_t`);
    return entry?.counted?.protocol === protocol ? entry : undefined;
  }

  /**
   * Documentation sometimes runs a block typedef into its parameter's name
   * (`some_handler_thandler`). This finds the typedef.
   */
  findGlued(name: string): TypeEntry | undefined {
    for (let end = name.length - 1; end > 3; end--) {
      if (!/[a-z]/.test(name.charAt(end))) continue;
      const entry = this.byKey.get(name.slice(0, end));
      if (entry?.kind === "typedef" && entry.type.kind === "block") return entry;
    }
    return undefined;
  }
}
