import type { CType, Signature } from "../../declparse/syntax";
import type { BlobSignature, BlobType } from "./blob-types";
import { guessCString, guessId, guessObject, guessVoidPointer, type Site } from "./name-rules";
import { protocolName, type Sdk } from "./sdk";
import { arrayOf, doubted, named, pointerTo, UNKNOWN_VECTOR } from "./types";
import type { Hint } from "./typings";
import { recordType, type Vocabulary } from "./vocabulary";

export interface TypeScope {
  sdk: Sdk;
  vocabulary: Vocabulary;
}

export const DOUBTS = {
  pointee: "a pointer to NSInteger may point to a narrower enum",
  functionPointer: "the widths in a function pointer's type are unproved",
  lostFunctionPointer: "a function pointer's type is lost, or known only in outline",
  vector: "a vector's type is lost",
  complex: "a complex number's precision is lost",
} as const;

const SCALARS = {
  int8: "int8_t",
  int16: "int16_t",
  int32: "int32_t",
  uint16: "uint16_t",
  uint32: "uint32_t",
  uint64: "NSUInteger",
  int128: "__int128",
  float16: "_Float16",
  float: "float",
  double: "double",
  void: "void",
  selector: "SEL",
  instancetype: "instancetype",
} as const;

const VOID_POINTER = pointerTo(named("void"));

/** The best C type that the blob's type, the `.d.ts` file's and the names around them give. */
export function inferType(type: BlobType, hint: Hint, site: Site, scope: TypeScope): CType {
  const { sdk, vocabulary } = scope;
  const nullable = (object: CType): CType =>
    hint.nullable && !site.inCallback ? { ...object, nullability: "nullable" } : object;

  switch (type.kind) {
    case "bool":
    case "uint8":
      // The blob merged signatures that differ only in these two; the hint is silent behind a pointer.
      return named((hint.is ? hint.is === "boolean" : type.kind === "bool") ? "BOOL" : "uint8_t");
    case "int64":
      return named(hint.enum !== undefined && sdk.enums.has(hint.enum) ? hint.enum : "NSInteger");
    case "id": {
      // The blob has plain `id` where the protocol has a class's name.
      const protocol = protocolName(hint.name ?? "", sdk.classes);
      return nullable(
        sdk.protocols.has(protocol) ? conforming(protocol) : guessId(site, vocabulary),
      );
    }
    case "protocol":
      return nullable(type.name ? conforming(protocolName(type.name, sdk.classes)) : named("id"));
    case "class":
      return nullable(type.name ? guessObject(type.name, site, vocabulary) : named("id"));
    case "string":
      return nullable(pointerTo(named("NSString")));
    case "mutableString":
      return nullable(pointerTo(named("NSMutableString")));
    case "cString":
      return guessCString(site);
    case "voidPointer":
      return guessVoidPointer(site);
    case "struct":
    case "union": {
      const record = sdk.records.get(type.name ?? "");
      return record ? recordType(record, vocabulary) : named("void");
    }
    case "array":
      return site.role === "parameter"
        ? inferPointer(type.of, site, scope)
        : arrayOf(inferType(type.of, {}, { ...site, indirect: true }, scope), type.length);
    case "pointer":
      return inferPointer(type.to, site, scope);
    case "block":
      return { kind: "block", signature: inferCallback(type.signature, hint, site, scope) };
    case "function":
      return inferFunctionPointer(type.signature, hint, site, scope);
    case "vector":
    case "simd":
      return doubted(named(UNKNOWN_VECTOR), DOUBTS.vector);
    case "complex":
      return doubted(named(UNKNOWN_VECTOR), DOUBTS.complex);
    default:
      return named(SCALARS[type.kind]);
  }
}

function conforming(protocol: string): CType {
  return { kind: "named", name: "id", protocols: [protocol] };
}

function inferPointer(to: BlobType, site: Site, scope: TypeScope): CType {
  const handle = to.kind === "struct" && scope.vocabulary.handles.get(to.name ?? "");
  if (handle) return named(handle);
  switch (to.kind) {
    case "int64":
      return pointerTo(doubted(named("NSInteger"), DOUBTS.pointee));
    case "vector":
    case "simd":
      return pointerTo(doubted(named("void"), DOUBTS.vector));
    case "complex":
      return pointerTo(doubted(named("void"), DOUBTS.complex));
    case "array":
      return pointerTo(inferType(to, {}, { ...site, role: "field", indirect: true }, scope));
    default:
      return pointerTo(inferType(to, {}, { ...site, indirect: true }, scope));
  }
}

/** The blob merged signatures that differ only in a function pointer's type. A field's is its own. */
function inferFunctionPointer(
  source: BlobSignature,
  hint: Hint,
  site: Site,
  scope: TypeScope,
): CType {
  const isOwn = (site.role === "field" || site.role === "variable") && !site.inCallback;
  if (!isOwn && !agrees({ kind: "function", signature: source }, hint)) {
    return doubted(functionPointerByHint(hint, scope) ?? VOID_POINTER, DOUBTS.lostFunctionPointer);
  }
  const pointer = pointerTo({
    kind: "function",
    signature: inferCallback(source, hint, site, scope),
  });
  return isOwn ? pointer : doubted(pointer, DOUBTS.functionPointer);
}

/** The `.d.ts` type fixes the ABI by itself unless it has a `number`, whose width could be any. */
function functionPointerByHint({ arrow }: Hint, scope: TypeScope): CType | undefined {
  const typeOf = ({ is, name = "", enum: enumName = "" }: Hint): CType => {
    const record = scope.sdk.records.get(name);
    if (record) return recordType(record, scope.vocabulary);
    if (scope.sdk.enums.has(enumName)) return named(enumName);
    return is === "boolean" ? named("BOOL") : is === "void" ? named("void") : VOID_POINTER;
  };
  const parameters = arrow?.parameters.map(({ hint }) => hint) ?? [];
  if (!arrow || [arrow.result, ...parameters].some(({ is }) => is === "number" || is === "unknown"))
    return undefined;
  const signature = {
    result: typeOf(arrow.result),
    parameters: parameters.map((hint) => ({ type: typeOf(hint) })),
  };
  return pointerTo({ kind: "function", signature });
}

function inferCallback(
  source: BlobSignature,
  { arrow }: Hint,
  site: Site,
  scope: TypeScope,
): Signature {
  const infer = (type: BlobType, hint: Hint | undefined, role: Site["role"]): CType =>
    inferType(
      type,
      hint ?? {},
      { ...site, name: "", role, inCallback: true, indirect: false },
      scope,
    );
  return {
    result: infer(source.result, arrow?.result, "result"),
    parameters: source.parameters.map((type, index) => ({
      type: infer(type, arrow?.parameters[index]?.hint, "parameter"),
    })),
    ...(source.variadic && { variadic: true }),
  };
}

const NUMBERS = /^(u?int\d+|float\d*|double|bool)$/;

/** Whether the `.d.ts` type could have been printed from the blob's. */
function agrees(type: BlobType, hint: Hint): boolean {
  if (hint.enum !== undefined) return type.kind === "int64";
  if (NUMBERS.test(type.kind)) return hint.is === "number" || hint.is === "boolean";
  switch (type.kind) {
    case "function":
    case "block": {
      const { arrow } = hint;
      const { result, parameters } = type.signature;
      return (
        arrow?.parameters.length === parameters.length &&
        agrees(result, arrow.result) &&
        parameters.every((parameter, index) =>
          agrees(parameter, arrow.parameters[index]?.hint ?? {}),
        )
      );
    }
    case "struct":
    case "union":
    case "class":
      return hint.name === type.name;
    case "void":
      return hint.is === "void";
    case "pointer":
    case "voidPointer":
      return hint.is === "pointer";
    default:
      return (!hint.is || hint.is === "unknown") && !hint.arrow;
  }
}
