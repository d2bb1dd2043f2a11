import type { SymbolKind, SymbolRecord } from "./record";

/** The slice of every module that no registered framework claims. No framework can be so named. */
export const UNREGISTERED = "_unregistered";

/** The default database's module for the types of libc and the kernel, which no framework claims. */
export const SYSTEM_MODULE = "Darwin";

/** One framework's part of the layered databases. */
export interface Slice {
  /** The registry name, or {@link UNREGISTERED}. */
  framework: string;
  /** Sorted by path. Empty where no database has the framework. */
  records: SliceRecord[];
}

/** A record with all that needs the whole database to work out, and only its macOS `Platforms`. */
export interface SliceRecord extends Omit<
  SymbolRecord,
  "Parent" | "Modules" | "Declarations" | "InheritsFrom"
> {
  /** The title of the module that declares it. */
  Module: string;
  /** The class, protocol, enum, struct, union or typedef that it belongs to, in any framework. */
  Owner?: { Name: string; Kind: SymbolKind };
  /** Its availability on Apple's other systems, for `unpackSystems`. */
  Elsewhere?: string;
  /** Set when the record lists its platforms or declarations, and macOS is not among them. */
  Unavailable?: true;
  /** The declaration for comments, where an edition binds another. */
  Shown?: string;
  /** Set when the default database supplied it, as the layer under the user's databases. */
  Borrowed?: true;
  /** Set when the default database supplied just its `Layout`. */
  BorrowedLayout?: true;
}
