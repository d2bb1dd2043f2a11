/**
 * The syntax tree of one declaration. It is plain JSON: a field that does not apply is absent,
 * and a flag is `true` or absent.
 */
export type Declaration =
  | InterfaceDeclaration
  | CategoryDeclaration
  | ProtocolDeclaration
  | MethodDeclaration
  | PropertyDeclaration
  | TagDeclaration
  | TypedefDeclaration
  | FunctionDeclaration
  | VariableDeclaration
  | EnumCaseDeclaration
  | MacroDeclaration;

/**
 * `__attribute__((name(arguments)))`, an annotation macro such as `NS_RETURNS_RETAINED`, or a word
 * that says how a value is owned or passed: `__autoreleasing`, `out`, `oneway`.
 */
export interface Attribute {
  name: string;
  /** The source text of each argument. */
  arguments?: string[];
}

interface Attributed {
  /** All of the declaration's own, wherever in it they stand. */
  attributes?: Attribute[];
}

export interface InterfaceDeclaration extends Attributed {
  kind: "interface";
  name: string;
  typeParameters?: TypeParameter[];
  superclass?: string;
  /** The type arguments of `: NSArray<ObjectType>`. */
  superclassArguments?: CType[];
  protocols?: string[];
}

export interface TypeParameter {
  name: string;
  variance?: "covariant" | "contravariant";
  bound?: CType;
}

export interface CategoryDeclaration extends Attributed {
  kind: "category";
  className: string;
  /** Empty for a class extension. */
  name: string;
  typeParameters?: TypeParameter[];
  protocols?: string[];
}

export interface ProtocolDeclaration extends Attributed {
  kind: "protocol";
  name: string;
  protocols?: string[];
}

export interface MethodDeclaration extends Attributed {
  kind: "method";
  isClass?: true;
  selector: string;
  signature: Signature;
}

export interface PropertyDeclaration extends Attributed {
  kind: "property";
  name: string;
  /** `nullable`, `nonnull` and `null_resettable` (as nullable) are folded into the type. */
  type: CType;
  isClass?: true;
  readonly?: true;
  getter?: string;
  /** With its colon. */
  setter?: string;
  /** The rest of the list: `copy`, `weak`, `nonatomic`, … */
  modifiers?: string[];
}

/** A struct, union or enum with no typedef: `struct Foo;`, `enum : int { ... };`. */
export interface TagDeclaration extends Attributed {
  kind: "tag";
  type: RecordType | EnumType;
}

/** `typedef NS_ENUM(T, Name)` and its kin are a typedef `Name` of the enum `Name`. */
export interface TypedefDeclaration extends Attributed {
  kind: "typedef";
  name: string;
  type: CType;
  /** The further names of `typedef struct { … } A, *B;`. */
  others?: { name: string; type: CType }[];
}

export interface FunctionDeclaration extends Attributed {
  kind: "function";
  name: string;
  signature: Signature;
  storage?: "extern" | "static";
  /** Also for `NS_INLINE` and its kin. */
  inline?: true;
}

/** A global variable, or a struct's field on its own. */
export interface VariableDeclaration extends Attributed {
  kind: "variable";
  name: string;
  type: CType;
  storage?: "extern" | "static";
  value?: Expression;
  bitWidth?: Expression;
}

export interface EnumCaseDeclaration extends Attributed {
  kind: "enumCase";
  name: string;
  value?: Expression;
}

export interface MacroDeclaration {
  kind: "macro";
  name: string;
  /** Present, even if empty, for a function-like macro. */
  parameters?: string[];
  /** The replacement's source text. */
  body?: string;
  /** The replacement, where it is an expression. */
  value?: Expression;
}

export type CType =
  | NamedType
  | PointerType
  | ArrayType
  | BlockType
  | FunctionType
  | VectorType
  | RecordType
  | EnumType;

interface Qualified {
  const?: true;
  /** `nullable id` and `id _Nullable` give the same tree. Unspecified is absent. */
  nullability?: "nullable" | "nonnull";
}

export interface NamedType extends Qualified {
  kind: "named";
  /**
   * An identifier, or a built-in type in its shortest spelling: `unsigned int`, `long`,
   * `unsigned long long`, `signed char`, `long double`, `_Complex float`, `unsigned __int128`.
   */
  name: string;
  /** The `<…>` list whose items are types. */
  typeArguments?: CType[];
  /** The `<…>` list whose items are all bare names; `NSArray<ObjectType>` looks like this too. */
  protocols?: string[];
  kindof?: true;
}

export interface PointerType extends Qualified {
  kind: "pointer";
  to: CType;
}

export interface ArrayType extends Qualified {
  kind: "array";
  of: CType;
  length?: Expression;
}

export interface BlockType extends Qualified {
  kind: "block";
  signature: Signature;
}

/** A function pointer is a pointer to this. */
export interface FunctionType extends Qualified {
  kind: "function";
  signature: Signature;
}

/** A type with `ext_vector_type(lanes)` or `vector_size(bytes)`. */
export interface VectorType extends Qualified {
  kind: "vector";
  of: CType;
  lanes?: Expression;
  bytes?: Expression;
}

export interface RecordType extends Qualified {
  kind: "struct" | "union";
  name?: string;
  /** Absent with no body, and with a body of `...`. */
  fields?: Field[];
  /** The body is `{ ... }`. */
  elided?: true;
  /** Those written on the tag or after the body, such as `packed`. */
  attributes?: Attribute[];
}

export interface Field extends Attributed {
  /** Absent for an anonymous member or an unnamed bit field. */
  name?: string;
  type: CType;
  bitWidth?: Expression;
}

export interface EnumType extends Qualified {
  kind: "enum";
  name?: string;
  base?: CType;
  /** Declared with `NS_OPTIONS` or its kin. */
  options?: true;
  /** Absent with no body, and with a body of `...`. */
  cases?: EnumCaseDeclaration[];
  elided?: true;
}

export interface Signature {
  result: CType;
  /** Empty for `(void)`. */
  parameters: Parameter[];
  variadic?: true;
}

export interface Parameter extends Attributed {
  name?: string;
  type: CType;
}

export type Expression =
  /** `text` is as written, suffix included: `0x10UL`, `1.5f`. */
  | { kind: "number"; text: string }
  /** With escapes decoded. A character literal may have several: `'abcd'`. */
  | { kind: "character"; value: string }
  /** With escapes decoded and neighbours joined. `objc` marks `@"…"`. */
  | { kind: "string"; value: string; objc?: true }
  | { kind: "name"; name: string }
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "conditional"; condition: Expression; then: Expression; otherwise: Expression }
  | { kind: "cast"; type: CType; operand: Expression }
  | { kind: "call"; name: string; arguments: Expression[] }
  /** An initialiser list, `sizeof`, or anything else whose value needs a compiler. */
  | { kind: "opaque"; text: string };
