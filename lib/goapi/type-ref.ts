/** A Go type, as a signature or a field writes it. */
export type TypeRef =
  | Name
  | { kind: "pointer"; to: TypeRef }
  | { kind: "slice"; of: TypeRef }
  | { kind: "array"; of: TypeRef; length: number }
  | { kind: "map"; key: TypeRef; value: TypeRef }
  | FuncType;

/** A package-level name of any kind. Those of the language have no package. */
export interface Name {
  kind: "name";
  package?: string;
  name: string;
}

export interface FuncType {
  kind: "func";
  parameters: readonly Parameter[];
  results: readonly TypeRef[];
}

export interface Parameter {
  name?: string;
  type: TypeRef;
  /** `...type`. */
  variadic?: true;
}

export function qualified(packageName: string, name: string): Name {
  return { kind: "name", package: packageName, name };
}

export function predeclared(name: string): Name {
  return { kind: "name", name };
}

export function pointerTo(to: TypeRef): TypeRef {
  return { kind: "pointer", to };
}

export function sliceOf(of: TypeRef): TypeRef {
  return { kind: "slice", of };
}

export function arrayOf(length: number, of: TypeRef): TypeRef {
  return { kind: "array", of, length };
}

export function funcType(parameters: readonly Parameter[], ...results: TypeRef[]): FuncType {
  return { kind: "func", parameters, results };
}

export const ANY = predeclared("any");
export const BOOL = predeclared("bool");
export const BYTE = predeclared("byte");
export const ERROR = predeclared("error");
export const INT = predeclared("int");
export const STRING = predeclared("string");
export const UNSAFE_POINTER = qualified("unsafe", "Pointer");

export function isName(type: TypeRef, { package: home, name }: Name): boolean {
  return type.kind === "name" && type.name === name && type.package === home;
}

/** The same type, with no parameter named at any depth. */
export function unnamed<Type extends TypeRef>(type: Type): Type;
export function unnamed(type: TypeRef): TypeRef {
  switch (type.kind) {
    case "slice":
      return sliceOf(unnamed(type.of));
    case "map":
      return { ...type, value: unnamed(type.value) };
    case "func":
      return funcType(
        type.parameters.map((each) => ({ type: unnamed(each.type), variadic: each.variadic })),
        ...type.results.map((each) => unnamed(each)),
      );
    default:
      return type;
  }
}

/** Equal for types that Go takes to be the same, aliases aside. */
export function typeKey(type: TypeRef): string {
  switch (type.kind) {
    case "name":
      return type.package ? `${type.package}.${type.name}` : type.name;
    case "pointer":
      return `*${typeKey(type.to)}`;
    case "slice":
      return `[]${typeKey(type.of)}`;
    case "array":
      return `[${type.length}]${typeKey(type.of)}`;
    case "map":
      return `map[${typeKey(type.key)}]${typeKey(type.value)}`;
    case "func": {
      const parameters = type.parameters.map(
        (each) => (each.variadic ? "..." : "") + typeKey(each.type),
      );
      return `func(${parameters.join()})(${type.results.map(typeKey).join()})`;
    }
  }
}
