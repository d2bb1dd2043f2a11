import { type AstNode, childOf, childrenOf, type Evaluation } from "../../clang";
import { declare, nameParameters, withoutAttributes } from "./declarators";
import { attributesOf, constantIn, type Scope, sourceFrom, spaced } from "./scope";

const UNTAGGED =
  /(?:(?:struct|union|enum) )?(?:(?:\w+|\([^()]*\))::)*\((?:unnamed|anonymous)[^()]* at <stdin>:(\d+):(\d+)\)/g;
const VECTOR = /__attribute__\(\(__vector_size__\((\d+) \* sizeof\(([^)]+)\)\)\)\) \2/g;
const NEON_VECTOR =
  /__attribute__\(\(neon_(?:poly)?vector_type\((\d+)\)\)\) ((?:unsigned |signed |long )*\w+)/g;

/** A {@link Scope}, with what clang answered about its constants. */
export interface Context extends Scope {
  evaluations: ReadonlyMap<string, Evaluation>;
}

/** Turns a type as clang prints it into C that says the same with no header at hand. */
export function cleanType(context: Context, type: string): string {
  const vectors = type
    .replace(VECTOR, "$2 __attribute__((ext_vector_type($1)))")
    .replace(NEON_VECTOR, "$2 __attribute__((ext_vector_type($1)))");
  return withoutAttributes(vectors, (attribute) => !attribute.includes("ext_vector_type"))
    .replace(/\b(?:_Null_unspecified|__strong|__weak|__unsafe_unretained|__autoreleasing)\b/g, "")
    .replace(/\b_Nullable_result\b/g, "_Nullable")
    .replace(/\bstruct __va_list_tag \*/g, "va_list")
    .replace(/(?<!struct |union |enum )\b\w+/g, (name) => context.systemScalars.get(name) ?? name)
    .replace(/ +/g, " ")
    .replace(/ (?=[),>]|$)|^ /g, "")
    .replace(UNTAGGED, (text, line: string, column: string) => {
      const at = (context.unit.lineStarts[Number(line) - 1] ?? 0) + Number(column) - 1;
      const tag = context.untagged.get(at);
      if (tag === undefined) return text;
      return tag.kind === "EnumDecl" ? enumBase(context, tag) : recordBody(context, tag, "");
    });
}

/** The type of a variable, field, property or typedef, with the names of its parameters. */
export function typeOf(context: Context, node: AstNode, from = node.nameAt): string {
  const type = cleanType(context, node.type);
  return type.includes(")(") ? nameParameters(type, sourceFrom(context, from)) : type;
}

/** As {@link typeOf}, but an array stays one, where clang has made it a pointer. */
export function parameterType(context: Context, node: AstNode): string {
  const type = typeOf(context, node, node.start);
  const { source } = context.unit;
  const length = (/^\w+\s*\[(\d*)\]\s*[,)]/.exec(
    source.toString("latin1", node.nameAt, node.nameAt + 200),
  ) ?? /^[^[]*\[(\d*)\]\s*\)\s*$/.exec(source.toString("latin1", node.start, node.nameAt)))?.[1];
  const element = /^(.*?) ?\*(?: _\w+)?$/.exec(type)?.[1];
  return length === undefined || element === undefined ? type : `${element}[${length}]`;
}

export function recordKeyword(node: AstNode): "struct" | "union" {
  return node.words.includes("union") ? "union" : "struct";
}

export function recordBody(context: Context, node: AstNode, tag: string): string {
  const fields = childrenOf(node, "FieldDecl").map((field) => fieldDeclaration(context, field));
  return spaced(recordKeyword(node), ...attributesOf(node), tag, "{", ...fields, "}");
}

export function fieldDeclaration(context: Context, field: AstNode): string {
  const width = constantIn(field);
  const declarator = declare(typeOf(context, field), field.name);
  return `${spaced(declarator, width && `: ${width}`, ...attributesOf(field))};`;
}

/** The integer type that an enum is stored as: the one it names, or else the one clang picks. */
export function enumBase(context: Context, node: AstNode): string {
  if (node.type !== "") return cleanType(context, node.type);
  const values = childrenOf(node, "EnumConstantDecl").flatMap(({ name }) => {
    const evaluation = context.evaluations.get(name);
    return evaluation?.status === "known" ? [evaluation.value as bigint] : [];
  });
  const signed = values.some((value) => value < 0n);
  const fits = (bits: number): boolean =>
    values.every((value) => (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value);
  const packed = childOf(node, "PackedAttr") !== undefined;
  if (packed && fits(8)) return signed ? "signed char" : "unsigned char";
  return spaced(!signed && "unsigned", packed && fits(16) ? "short" : fits(32) ? "int" : "long");
}
