import type { CType, Expression, VectorType } from "../../../declparse/syntax";
import type { TypeScope } from "../infer-type";
import { INTEGER_TYPES, vectorBytes } from "../scalars";
import { mapLeaves, named, partsOf, pointeeTag, pointerTo } from "../types";
import { recordType } from "../vocabulary";
import type { Reference } from "./reference";

/** Stands for a type that the reference mentions and does not explain. */
export const UNEXPLAINED = "?";

const MAX_TYPEDEF_DEPTH = 16;

/** C's and MacTypes' scalars, which no record defines, by the name that the importer has for each. */
const SPELLINGS: Readonly<Record<string, string>> = {
  BOOL: "bool _Bool",
  NSInteger: "long ssize_t intptr_t ptrdiff_t",
  NSUInteger: "unsigned_long size_t uintptr_t ByteCount ItemCount",
  int8_t: "signed_char SInt8",
  int16_t: "short SInt16 OSErr",
  int32_t: "int SInt32 OSStatus pid_t kern_return_t GLint GLsizei",
  int64_t: "long_long SInt64 off_t",
  uint8_t: "unsigned_char UInt8 Boolean Byte",
  uint16_t: "unsigned_short UInt16 UniChar unichar",
  uint32_t: "unsigned_int UInt32 OSType FourCharCode OptionBits mach_port_t GLenum GLuint",
  uint64_t: "unsigned_long_long UInt64",
  float: "Float32 GLfloat",
  double: "Float64 CGFloat",
  void: "IBAction",
  id: "ObjectType KeyType",
};

const SCALARS = new Map<string, string>([
  ...[
    ...INTEGER_TYPES.keys(),
    ...Object.keys(SPELLINGS),
    "char",
    "SEL",
    "Class",
    "Protocol",
    "va_list",
    "long double",
    "_Complex float",
    "_Complex double",
  ].map((name) => [name, name] as const),
  ...Object.entries(SPELLINGS).flatMap(([name, others]) =>
    others.split(" ").map((other) => [other.replace(/(?<=signed|long)_/g, " "), name] as const),
  ),
]);

const LANES: Readonly<Record<string, string>> = {
  char: "char",
  int8_t: "char",
  uint8_t: "uchar",
  int16_t: "short",
  uint16_t: "ushort",
  int32_t: "int",
  uint32_t: "uint",
  int64_t: "long",
  NSInteger: "long",
  uint64_t: "ulong",
  NSUInteger: "ulong",
  float: "float",
  double: "double",
};

export interface Translator {
  /** A type of the reference in the importer's words: no typedefs but handles, no generics. */
  translate(type: CType): CType;
  /** What a handle stands for: a CF type, an OS object, or another pointer to an incomplete struct. */
  handleType(name: string): CType | undefined;
}

export function translator(reference: Reference, { sdk, vocabulary }: TypeScope): Translator {
  const recordNames = new Set(vocabulary.recordNames.values());

  function handleType(name: string, depth = 0): CType | undefined {
    if (depth > MAX_TYPEDEF_DEPTH) return undefined;
    const type = reference.definitionOf(name);
    if (type?.kind === "named" && handleType(type.name, depth + 1)) return named(type.name);
    if (type?.kind === "pointer") {
      const { to } = type;
      const tag = pointeeTag(type);
      if (tag && sdk.records.get(tag)?.size === undefined)
        return pointerTo({ kind: "struct", name: tag });
      if (to.kind === "named" && to.name === "void" && name.endsWith("Ref")) return pointerTo(to);
      const protocols = to.kind === "named" ? to.protocols : undefined;
      if (protocols?.[0]?.startsWith("OS_") && sdk.protocols.has(protocols[0])) {
        return pointerTo({ kind: "named", name: "NSObject", protocols });
      }
    }
    const known = vocabulary.typedefs.get(name)?.type;
    return known?.kind === "pointer" ? known : undefined;
  }

  function translate(type: CType, depth = 0): CType {
    return bare(
      mapLeaves(type, (leaf) => {
        const translated = depth > MAX_TYPEDEF_DEPTH ? undefined : translateLeaf(leaf, depth + 1);
        const isText = leaf.const && translated?.kind === "named" && translated.name === "char";
        return isText ? { ...translated, const: true } : (translated ?? named(UNEXPLAINED));
      }),
    );
  }

  function translateLeaf(leaf: CType, depth: number): CType | undefined {
    if (leaf.kind === "vector") return translateVector(leaf, translate(leaf.of, depth));
    const name = ("name" in leaf && leaf.name) || "";
    if (sdk.enums.has(name) || recordNames.has(name)) return named(name);
    const record = sdk.records.get(name);
    if (record && (leaf.kind !== "named" || !handleType(name)))
      return recordType(record, vocabulary);
    if (leaf.kind === "enum") return leaf.base ? translate(leaf.base, depth) : named("uint32_t");
    if (leaf.kind !== "named") return name ? { kind: "struct", name } : undefined;

    const simd = name.replace(/^(vector|matrix)_/, "simd_");
    if (vectorBytes(simd) || recordNames.has(simd)) return named(simd);
    const scalar = SCALARS.get(name);
    if (scalar) return named(scalar);
    const definition = reference.definitionOf(name);
    // Like those of NSString, typedefs that only name a use of a CF type (CFLocaleKey) stay lost.
    const isUse =
      definition?.kind === "named" && /Ref$/.test(definition.name) && !/Ref$/.test(name);
    if (sdk.classes.has(name) || (handleType(name) && !isUse)) return named(name);
    return definition ? translate(definition, depth) : vocabulary.typedefs.get(name)?.type;
  }

  return { translate, handleType };
}

export function isExplained(type: CType): boolean {
  return !partsOf(type).some((part) => part.kind === "named" && part.name === UNEXPLAINED);
}

/** Without parameter names, qualifiers on pointers, or arrays as parameters. */
function bare(type: CType): CType {
  if (type.kind === "pointer") return pointerTo(bare(type.to));
  if (type.kind === "array")
    return { kind: "array", of: bare(type.of), ...(type.length && { length: type.length }) };
  if (type.kind !== "function" && type.kind !== "block") return type;
  const { result, parameters, variadic } = type.signature;
  return {
    kind: type.kind,
    signature: {
      result: bare(result),
      parameters: parameters.map((parameter) => ({ type: decayed(bare(parameter.type)) })),
      ...(variadic && { variadic }),
    },
  };
}

export function decayed(type: CType): CType {
  if (type.kind === "array") return pointerTo(type.of);
  return type.kind === "function" ? pointerTo(type) : type;
}

export function translateVector({ lanes, bytes }: VectorType, element: CType): CType | undefined {
  const scalar = element.kind === "named" ? element.name : "";
  const lane = LANES[SCALARS.get(scalar) ?? scalar];
  const laneBytes = (vectorBytes(`simd_${lane}2`) ?? NaN) / 2;
  // A size is a number of bytes, or is written `4 * sizeof(float)`.
  const count = lanes
    ? numberOf(lanes)
    : bytes?.kind === "binary"
      ? numberOf(bytes.left)
      : numberOf(bytes) / laneBytes;
  const name = `simd_${lane}${count}`;
  return vectorBytes(name) ? named(name) : undefined;
}

export function numberOf(expression: Expression | undefined): number {
  return expression?.kind === "number" ? Number.parseInt(expression.text) : NaN;
}
