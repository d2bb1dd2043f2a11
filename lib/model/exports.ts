import type { CType, Expression } from "../declparse/syntax";
import type { Thread } from "./attributes";
import type { TypeKey } from "./model";

/** What other frameworks may need of this one. It has no docs, so editing those stops here. */
export interface Exports {
  framework: string;
  types: TypeDefinition[];
  /** The methods of the classes and protocols that it defines, as JSON: the link reads few. */
  members: [owner: TypeKey, methods: string][];
  /** Each type that its macOS symbols name, with the first symbol that does. */
  mentions: [type: TypeKey, symbol: string][];
  /** All of that on Intel, if any symbol differs there, and the types that do. */
  amd64?: Pick<Exports, "types" | "members" | "mentions"> & { changed: TypeKey[] };
}

export type TypeDefinition =
  ClassDefinition | ProtocolDefinition | EnumDefinition | RecordDefinition | TypedefDefinition;

interface Defined {
  name: string;
  /** Those it answers to; the first is its own. */
  keys: [TypeKey, ...TypeKey[]];
  module: string;
  /** Not on macOS: its shape is of use, but it gets no Go type. */
  unavailable?: true;
  borrowed?: true;
  /** For a class or protocol. */
  thread?: Thread;
  /** Newer than its edition's release: it picks its Go name after all others. */
  added?: true;
}

export interface ClassDefinition extends Defined {
  kind: "class";
  runtimeName?: string;
  superclass?: string;
  protocols?: string[];
}

export interface ProtocolDefinition extends Defined {
  kind: "protocol";
  runtimeName?: string;
  protocols?: string[];
}

export interface EnumDefinition extends Defined {
  kind: "enum";
  base: CType;
}

export interface RecordDefinition extends Defined {
  kind: "record";
  union?: true;
  packed?: true;
  /** From `aligned(n)`, or as a compiler recorded it. */
  align?: number;
  /** As a compiler recorded it; the fields then have offsets. */
  size?: number;
  /** In order. Absent where the database has neither a layout nor a body. */
  fields?: RecordField[];
  /** The database shows that it has fields, so it is no opaque handle. */
  complete?: true;
}

export interface RecordField {
  /** Empty for an unnamed bit field. */
  name: string;
  type: CType;
  bitWidth?: Expression;
  offset?: number;
  bitOffset?: number;
}

export interface TypedefDefinition extends Defined {
  kind: "typedef";
  type: CType;
  /** For a block: its caller owns what it returns. */
  owned?: true;
  /** Its declaration says that it is an Objective-C object. */
  bridged?: true;
  /** In edition 2: C's name for a kind of object, which gets a Go type of its own. */
  counted?: CountedKind;
}

export type CountedKind =
  /** Core Foundation's: these functions identify it or its kinds. */
  | { typeIds: string[]; protocol?: undefined; parent?: undefined }
  /** An OS object, with the typedef that it is a kind of. */
  | { protocol: string; parent?: string };
