import type { CType, Expression, Signature } from "../declparse/syntax";
import type { SymbolKind } from "../symbols/record";
import type { Thread } from "./attributes";

/** A framework's symbols with their declarations understood. Plain JSON. */
export interface Model {
  framework: string;
  /** One for each record of the slice, in order of path. */
  symbols: ModelSymbol[];
  /** Those that are otherwise on Intel, as they are there. */
  amd64?: ModelSymbol[];
}

export interface ModelSymbol {
  path: string;
  name: string;
  kind: SymbolKind;
  entity: Entity;
  doc?: Doc;
  borrowed?: true;
  /** Why its declaration already has plainer types than the true ones. */
  abstracted?: string;
  guessed?: string[];
  /** Newer than its edition's release: it picks its Go name after all others. */
  added?: true;
}

/** Each text is a single line with no control characters. */
export interface Doc {
  description?: string;
  declaration?: string;
  parameters?: { name: string; description: string }[];
  returns?: string;
  introduced?: string;
  /** The macOS version that deprecated it, or empty where that is not recorded. */
  deprecated?: string;
  /** Its availability on Apple's other systems, for `unpackSystems`. */
  elsewhere?: string;
  /** Why it stays only so that old programs compile: one or more sentences. */
  retired?: string;
  /** What the database only guessed of it, a phrase each. */
  guessed?: string[];
  /** The address of Apple's documentation of it. */
  link?: string;
}

export type Entity =
  | UnusableEntity
  | GroupEntity
  | TypeEntity
  | FieldEntity
  | MemberEntity
  | FunctionEntity
  | ConstantEntity;

export interface UnusableEntity {
  kind: "unusable";
  status: "skipped" | "unavailable";
  reason: string;
  unbindable?: true;
  /** A member marked unavailable, which its class then does not inherit either. */
  withdraws?: MemberEntity;
}

/** A framework, category or anonymous enum: it is bound by binding what is in it. */
export interface GroupEntity {
  kind: "group";
  cases?: ConstantEntity[];
}

/** The definition itself is in the exports, and comes back through the link with its Go name. */
export interface TypeEntity {
  kind: "type";
  key: TypeKey;
  /** An enum's cases, where its declaration lists them. */
  cases?: ConstantEntity[];
  /** An enum whose cases are bits, to be combined. */
  options?: true;
}

export interface FieldEntity {
  kind: "field";
  record: TypeKey;
  /** The record's own field; for a field of a nested struct, the one that holds it. */
  field: string;
}

export interface MemberEntity {
  kind: "member";
  owner: TypeKey;
  /** A method, or a property's getter and setter. */
  methods: Method[];
}

export interface Method {
  selector: string;
  signature: Signature;
  isClass?: true;
  accessor?: "getter" | "setter";
  /** In a protocol: an implementation may leave it out. */
  optional?: true;
  /** The caller owns the result. */
  owned?: true;
  /** In the `init` family. */
  initialiser?: true;
  /** It takes over a reference to its receiver, though it is no initialiser. */
  consumesSelf?: true;
  thread?: Thread;
  /** Declared only to say that the class does not have it. */
  withdrawn?: true;
  /** Newer than its edition's release: it is named last, and is in no interface. */
  added?: true;
  /** It was released in an interface, and stays there though it is deprecated. */
  kept?: true;
  nilTerminated?: true;
}

export interface FunctionEntity {
  kind: "function";
  name: string;
  signature: Signature;
  /** Its name in the library, if that is another. */
  symbol?: string;
  /** Its code is in the header, so no library has a symbol for it. */
  inline?: true;
  /** What an inline function does, in the steps of lib/inline. */
  body?: string;
  thread?: Thread;
  owned?: true;
  nilTerminated?: true;
}

export interface ConstantEntity {
  kind: "constant";
  name: string;
  type?: CType;
  value?: Expression;
  /** A compiler worked the value out from the headers. */
  exact?: true;
  /** A library has a symbol for it. */
  extern?: true;
  /** Its name in the library, if that is another. */
  symbol?: string;
}

export function memberOf(entity: Entity): MemberEntity | undefined {
  if (entity.kind === "unusable") return entity.withdraws;
  return entity.kind === "member" ? entity : undefined;
}

/** C's three name spaces in one: `Name`, `#Tag` and `@Protocol`. */
export type TypeKey = string;

export function tagKey(name: string): TypeKey {
  return `#${name}`;
}

export function protocolKey(name: string): TypeKey {
  return `@${name}`;
}

export function nameOfKey(key: TypeKey): string {
  return key.replace(/^[#@]/, "");
}
