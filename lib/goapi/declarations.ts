import type { Code } from "./code";
import type { Report } from "./report";
import type { FuncType, Name, TypeRef } from "./type-ref";

/** All that one framework becomes in Go. Plain JSON. */
export interface Api {
  package: GoPackage;
  /** The package of its structs. */
  leaf?: GoPackage;
  /** The struct packages that it imports of frameworks outside its deps. */
  foreignLeaves: GoPackage[];
  /** The import path of each package that its declarations may name. */
  importPaths: Record<string, string>;
  report: Report;
}

export interface GoPackage {
  name: string;
  /** From `macos/`. */
  folder: string;
  files: GoFile[];
}

export interface GoFile {
  name: string;
  /** The package comment. */
  doc?: Comment;
  /**
   * What all of it is: C functions, what only other declarations use, or the Go of one class or
   * protocol, by its C name. Absent from a file of other types, or of constants.
   */
  holds?: "functions" | "support" | { membersOf: string };
  declarations: Declaration[];
}

export type Declaration = FuncDeclaration | TypeDeclaration | VarDeclaration | ConstDeclaration;

interface Declared {
  name: string;
  doc?: Comment;
  /** Absent from what only serves other declarations. */
  origin?: Origin;
}

/** What a declaration binds, and where Apple offers it. */
export interface Origin {
  /** Its C name, or `-[Class selector]`. */
  symbol: string;
  /** The first macOS that has it. */
  introduced?: string;
  /** The macOS that deprecated it, or empty where that is not recorded. */
  deprecated?: string;
  /** Apple's other platforms, for `unpackSystems`. */
  elsewhere?: string;
}

export interface FuncDeclaration extends Declared {
  kind: "func";
  receiver?: Receiver;
  signature: FuncType;
  body: readonly Code[];
  /** The caller must release the result. */
  owned?: boolean;
  noInline?: boolean;
}

export interface Receiver {
  name: string;
  type: Name;
  pointer?: true;
}

export interface TypeDeclaration extends Declared {
  kind: "type";
  alias?: boolean;
  type: TypeRef | StructType | InterfaceType;
}

export interface StructType {
  kind: "struct";
  embedded: readonly Name[];
  /** That of the embedded field, by which `objc.As` knows what the type stands for. */
  tag?: { key: string; value: string };
  /** One with an empty name is embedded where it stands. */
  fields: readonly { name: string; type: TypeRef }[];
}

export interface InterfaceType {
  kind: "interface";
  embedded: readonly Name[];
  methods: readonly InterfaceMethod[];
}

export interface InterfaceMethod {
  name: string;
  signature: FuncType;
}

export interface VarDeclaration extends Declared {
  kind: "var";
  value: Code;
}

export interface ConstDeclaration extends Declared {
  kind: "const";
  type?: TypeRef;
  value: Code;
  /** Neighbours of one group share a `const ( … )`. */
  group: string;
}

/** Paragraphs. No text in them has a line break. */
export type Comment = readonly Paragraph[];

export type Paragraph =
  | string
  /** Prose on several lines, or with a link to a name of another package. */
  | { kind: "prose"; lines: readonly Code[] }
  | { kind: "code"; text: string }
  | { kind: "list"; title: string; items: readonly string[] };

/** `Window`, or `Window.Title` for a method. */
export function fullName(declaration: Declaration): string {
  const receiver = declaration.kind === "func" && declaration.receiver;
  return receiver ? `${receiver.type.name}.${declaration.name}` : declaration.name;
}

export function declarationsOf({ files }: GoPackage): Declaration[] {
  return ([] as Declaration[]).concat(...files.map(({ declarations }) => declarations));
}
