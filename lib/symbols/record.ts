export const SYMBOL_KINDS = [
  "Class",
  "Constant",
  "Enum",
  "Framework",
  "Function",
  "Macro",
  "Method",
  "Property",
  "Protocol",
  "Struct",
  "Union",
  "Type",
] as const;

export type SymbolKind = (typeof SYMBOL_KINDS)[number];

/** One entry of a symbols.zip. A field that is null, empty or false in the file is absent here. */
export interface SymbolRecord {
  Name: string;
  Path: string;
  Kind: SymbolKind;
  /** The page's heading: "Instance Method", "Type Property", "Enumeration Case", … */
  Type?: string;
  Parent?: string;
  Modules?: string[];
  Platforms?: PlatformRecord[];
  Declaration?: string;
  /** By platform ("macos", "ios", …), where the declarations differ. */
  Declarations?: Record<string, string>;
  Description?: string;
  Parameters?: { Name: string; Description?: string }[];
  Return?: string;
  Deprecated?: boolean;
  InheritsFrom?: string;

  /** Whether a protocol's member is optional. False is kept: absent means not recorded. */
  Optional?: boolean;
  Layout?: RecordLayout;
  /** What an importer could not know and had to guess, a phrase each. */
  Guessed?: string[];
  /** What the default database took from its table of facts, and so from another database. */
  Restored?: string[];
  /** A constant's value as a compiler worked it out: a literal of C. */
  Value?: string;
  /** What an inline function does, a step on each line; see lib/inline. */
  Body?: string;
  /** What differs on Intel. The rest of a record describes arm64. */
  Amd64?: RecordVariant;
  /** The one architecture that has it, and that the record describes. */
  Only?: "amd64" | "arm64";
  /** A header declares it, but no library has its symbol. */
  Unexported?: boolean;
  /** What keeps edition 1 as it was released. The rest of a record describes edition 2. */
  Edition1?: FirstEdition;
  /** Why only edition 1 has it, as deprecated: its name was invented, or it cannot be called. */
  Retired?: string;
}

/** A `Declaration` or `Layout` replaces the record's own, and the record's `Amd64` with it. */
export interface FirstEdition extends Pick<SymbolRecord, "Declaration" | "Layout" | "Amd64"> {
  Absent?: boolean;
  /** Newer than the release, so it must take no released name and join no released interface. */
  Added?: boolean;
  /** Released before it was known to be deprecated, so it stays in its interface. */
  Kept?: boolean;
}

/** Without a `Declaration` or `Layout` the record's own holds, but not its `Value` or `Body`. */
export type RecordVariant = Pick<SymbolRecord, "Declaration" | "Layout" | "Value" | "Body">;

export interface PlatformRecord {
  Name: string;
  IntroducedAt?: string;
  Deprecated?: boolean;
  DeprecatedAt?: string;
}

/** What a compiler made of a struct or union. It wins over a printed body. */
export interface RecordLayout {
  Size: number;
  Align?: number;
  /** In declaration order. */
  Fields: LayoutField[];
}

export interface LayoutField {
  Name: string;
  /** In bytes; for a bit field, the byte that holds its first bit. */
  Offset: number;
  /** As in the struct's body: `double x;`, `unsigned int flag : 1;`. */
  Declaration: string;
  /** For a bit field whose place is known: its first bit, from the start of the struct. */
  BitOffset?: number;
}

/** Whether a method was written out from its type encoding, which has neither names nor classes. */
export function isOutline({ Declaration = "" }: Pick<SymbolRecord, "Declaration">): boolean {
  return /\(id\) ?arg\d/.test(Declaration);
}
