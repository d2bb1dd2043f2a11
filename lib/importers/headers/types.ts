import { type AstNode, childOf, childrenOf } from "../../clang";
import { attributesOf } from "./attributes";
import { declare, nameParameters, withoutAttributes } from "./declarators";
import { type Scope, sourceFrom, spaced } from "./scope";
import { markScalars } from "./system-scalars";

const UNTAGGED =
  /(?:(?:struct|union|enum) )?(?:(?:\w+|\([^()]*\))::)*\((?:unnamed|anonymous)[^()]* at <stdin>:(\d+):(\d+)\)/g;
const INTEGER = /^(?:(?:signed|unsigned|char|short|int|long) ?)+$/;
const VECTOR = /__attribute__\(\(__vector_size__\((\d+) \* sizeof\(([^)]+)\)\)\)\) \2/g;
const NEON_VECTOR =
  /__attribute__\(\(neon_(?:poly)?vector_type\((\d+)\)\)\) ((?:unsigned |signed |long )*\w+)/g;

/** Turns a type as clang prints it into C that says the same with no header at hand. */
export function cleanType(scope: Scope, type: string): string {
  let cleaned = scope.cleanTypes.get(type);
  if (cleaned === undefined) scope.cleanTypes.set(type, (cleaned = clean(scope, type)));
  return cleaned;
}

function clean(scope: Scope, type: string): string {
  const vectors = type
    .replace(VECTOR, "$2 __attribute__((ext_vector_type($1)))")
    .replace(NEON_VECTOR, "$2 __attribute__((ext_vector_type($1)))");
  const plain = withoutAttributes(vectors, (attribute) => !attribute.includes("ext_vector_type"));
  // An attribute of a block's type is printed as a second pair of brackets.
  return markScalars(plain.replace(/\((\([*^][^()]*\))\)/g, "$1"), scope.systemScalars)
    .replace(/\b(?:_Null_unspecified|__strong|__weak|__unsafe_unretained|__autoreleasing)\b/g, "")
    .replace(/\b_Nullable_result\b/g, "_Nullable")
    .replace(/\bstruct __va_list_tag \*/g, "va_list")
    .replace(/ +/g, " ")
    .replace(/ (?=[),>]|$)|^ /g, "")
    .replace(UNTAGGED, (text, line: string, column: string) => {
      const at = (scope.unit.lineStarts[Number(line) - 1] ?? 0) + Number(column) - 1;
      const tag = scope.untagged.get(at);
      if (tag === undefined) return text;
      return tag.kind === "EnumDecl" ? enumBase(scope, tag) : recordBody(scope, tag, "");
    });
}

/** The type of a variable, field, property or typedef, with the names of its parameters. */
export function typeOf(scope: Scope, node: AstNode, from = node.nameAt): string {
  const type = cleanType(scope, node.type);
  return type.includes(")(") ? nameParameters(type, sourceFrom(scope, from)) : type;
}

/** As {@link typeOf}, but an array stays one, where clang has made it a pointer. */
export function parameterType(scope: Scope, node: AstNode): string {
  const type = typeOf(scope, node, node.start);
  const { source } = scope.unit;
  const length = (/^\w+\s*\[(\d*)\]\s*[,)]/.exec(
    source.toString("latin1", node.nameAt, node.nameAt + 200),
  ) ?? /^[^[]*\[(\d*)\]\s*\)\s*$/.exec(source.toString("latin1", node.start, node.nameAt)))?.[1];
  const element = /^(.*?) ?\*(?: _\w+)?$/.exec(type)?.[1];
  return length === undefined || element === undefined ? type : `${element}[${length}]`;
}

export function recordKeyword(node: AstNode): "struct" | "union" {
  return node.words.includes("union") ? "union" : "struct";
}

export function recordBody(scope: Scope, node: AstNode, tag: string): string {
  const fields = childrenOf(node, "FieldDecl").map((field) => fieldDeclaration(scope, field));
  return spaced(recordKeyword(node), ...attributesOf(node), tag, "{", ...fields, "}");
}

export function fieldDeclaration(scope: Scope, field: AstNode): string {
  const width = field.constant;
  const declarator = declare(typeOf(scope, field), field.name);
  return `${spaced(declarator, width !== undefined && `: ${width}`, ...attributesOf(field))};`;
}

/** The integer type that an enum is stored as: the one it names, or else the one clang picks. */
export function enumBase(scope: Scope, node: AstNode): string {
  if (node.type !== "") return cleanType(scope, node.type);
  const values = caseValues(node);
  const signed = values.some((value) => value < 0n);
  const fits = (bits: number): boolean =>
    values.every((value) => (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value);
  const packed = childOf(node, "PackedAttr") !== undefined;
  if (packed && fits(8)) return signed ? "signed char" : "unsigned char";
  return spaced(!signed && "unsigned", packed && fits(16) ? "short" : fits(32) ? "int" : "long");
}

/** The value of each case of an enum, converted to the enum's type or else the case's own. */
export function caseValues(node: AstNode): bigint[] {
  let value = -1n;
  return childrenOf(node, "EnumConstantDecl").map((item) => {
    value = item.constant ?? value + 1n;
    const type = [node.plainType, item.plainType].find((each) => INTEGER.test(each));
    if (type === undefined) return value;
    const bits = type.includes("long")
      ? 64
      : type.includes("short")
        ? 16
        : type.includes("char")
          ? 8
          : 32;
    return (value = (type.includes("unsigned") ? BigInt.asUintN : BigInt.asIntN)(bits, value));
  });
}
