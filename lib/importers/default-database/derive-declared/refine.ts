// Lays what a source declares over what the package has, which stays the judge of the ABI.
import type { CType, NamedType } from "../../../declparse/syntax";
import { headerType, languageType } from "../../../typing/builtin-types";
import { decayed } from "../derive/translate";
import type { EnumShape } from "../enums";
import { DOUBTS } from "../infer-type";
import { NAME_DOUBTS } from "../name-rules";
import type { Sdk } from "../sdk";
import { SLOT_DOUBTS } from "../signatures";
import { type Inferred, isNamed, named, signatureTypes } from "../types";
import { GENERIC_PARAMETER, type Lexicon } from "./lexicon";

export interface RefineScope {
  sdk: Sdk;
  lexicon: Lexicon;
  enums: ReadonlyMap<string, EnumShape>;
  /** The generic parameters of the class whose member it is. */
  generics: readonly string[];
  /** The source spells types as the header does. Any other may only add to ours, or settle a doubt. */
  isExact: boolean;
  /** The type is a parameter's, where a typedef of an array stands for a pointer. */
  isParameter?: boolean;
}

export function refine(ours: Inferred, source: CType, scope: RefineScope): Inferred {
  if (isNamed(ours, "instancetype")) return ours;
  if (ours.kind === "block" && source.kind === "block") return refineCallable(ours, source, scope);
  const theirs = scope.lexicon.normal(source, scope.generics);
  if (!theirs || !fits(ours, theirs, scope)) return ours;
  const isTypedef = (type: CType): boolean => scope.lexicon.plain(type) !== type;
  const isEnum = (type: CType): boolean => scope.enums.has(nameOf(scope.lexicon.plain(type)));

  if (ours.doubt !== undefined) {
    const losesConst = ours.doubt === NAME_DOUBTS.cString && !scope.isExact;
    return losesConst || (isVoidPointer(theirs) && !scope.isExact) ? ours : theirs;
  }
  if (isEnum(ours) && !isEnum(theirs)) return ours;
  if (isTypedef(ours)) return scope.isExact && isTypedef(theirs) ? theirs : ours;
  if (isTypedef(theirs) || isEnum(theirs)) return theirs;
  if (isObject(ours, scope)) return refineObject(ours, theirs, scope);

  if (ours.kind === "pointer" && theirs.kind === "pointer") {
    if (ours.to.kind === "function" && theirs.to.kind === "function") {
      return { ...ours, to: refineCallable(ours.to, theirs.to, scope) };
    }
    if (isVoidPointer(ours)) return scope.isExact ? theirs : ours;
    const to = refine(ours.to, theirs.to, { ...scope, isParameter: false });
    return { ...ours, to: { ...to, const: scope.isExact ? theirs.to.const : ours.to.const } };
  }
  if (ours.kind === "array" && theirs.kind === "array") {
    return { ...ours, of: refine(ours.of, theirs.of, scope) };
  }
  // An encoding cannot be told from C's own names, but it never has one of Apple's.
  const isSpelled =
    scope.isExact || /^[A-Z]/.test(nameOf(theirs).replace(/^NSU?Integer$|^BOOL$/, ""));
  return isSpelled && theirs.kind === "named" ? theirs : ours;
}

function refineCallable<T extends CType & { kind: "block" | "function" }>(
  ours: T,
  theirs: CType & { kind: "block" | "function" },
  scope: RefineScope,
): T {
  const others = theirs.signature.parameters;
  if (others.length !== ours.signature.parameters.length) return ours;
  const part = (type: CType, other: CType): CType => ({
    ...refine(type, decayed(other), scope),
    nullability: other.nullability === "nullable" ? other.nullability : type.nullability,
  });
  const parameters = ours.signature.parameters.map(({ name, type }, index) => ({
    name: others[index]?.name ?? name,
    type: part(type, others[index]?.type ?? type),
  }));
  const result = part(ours.signature.result, theirs.signature.result);
  return { ...ours, signature: { ...ours.signature, result, parameters } };
}

/** Ours may be `id` for anything, but where it names a class or a protocol, it is right. */
function refineObject(ours: CType, theirs: CType, scope: RefineScope): CType {
  const [our, their] = [classOf(ours), classOf(theirs)];
  if (!our || !their) return ours;
  if (our.name === "id" && !our.protocols) {
    return scope.isExact || their.name === "Class" ? theirs : ours;
  }
  const addsLess =
    our.name !== their.name ||
    our.protocols?.some((name) => !their.protocols?.includes(name)) ||
    (our.typeArguments && (!their.typeArguments || !scope.isExact));
  return addsLess ? ours : theirs;
}

/** Whether a call that passes the one as the other goes right. */
function fits(ours: Inferred, theirs: CType, scope: RefineScope): boolean {
  const our = scope.lexicon.plain(ours);
  const declared = scope.lexicon.plain(theirs);
  const their = scope.isParameter && our.kind === "pointer" ? decayed(declared) : declared;
  const isReference = isObject(their, scope) || isHandle(their, scope);
  switch (ours.doubt) {
    case SLOT_DOUBTS.result:
      return true;
    case SLOT_DOUBTS.array:
      return their.kind === "pointer" || their.kind === "array";
    case DOUBTS.functionPointer:
    case DOUBTS.lostFunctionPointer:
      if (their.kind !== "pointer" || their.to.kind !== "function") return false;
      return (
        our.kind !== "pointer" || our.to.kind !== "function" || arity(our.to) === arity(their.to)
      );
    case DOUBTS.vector:
    case DOUBTS.complex:
      return languageType(nameOf(their))?.kind === "builtin";
    case DOUBTS.pointee:
      return scalarOf(their, scope)?.startsWith("f") === false;
    case NAME_DOUBTS.cfType:
    case NAME_DOUBTS.class:
      return isReference;
    case NAME_DOUBTS.cString:
      return isNamed(their, "va_list") || (their.kind === "pointer" && isByte(their.to, scope));
  }
  const scalar = scalarOf(our, scope);
  if (scalar) return scalar === scalarOf(their, scope);
  if (isNamed(our, "id") && !classOf(our)?.protocols) return isReference;
  if (isObject(our, scope)) {
    const names = [our, their].map((type) => classOf(type)?.name);
    return isObject(their, scope) && (names[0] === names[1] || names.includes("id"));
  }
  if (our.kind === "pointer") {
    if (their.kind !== "pointer") return isVoidPointer(our) && isBuiltInPointer(their);
    // Headers and documentation may differ on the tag of a struct that neither defines.
    if (our === ours && their !== theirs && isHandle(our, scope) && isHandle(their, scope))
      return true;
    return isVoidPointer(our) || fits(our.to, their.to, { ...scope, isParameter: false });
  }
  if (our.kind === "array") {
    const length = (type: CType & { kind: "array" }): string => JSON.stringify(type.length);
    return their.kind === "array" && length(our) === length(their) && fits(our.of, their.of, scope);
  }
  if (our.kind === "block" || our.kind === "function") {
    if (their.kind !== our.kind || arity(our) !== arity(their)) return false;
    const others = signatureTypes(their.signature).map((type) => decayed(type));
    return signatureTypes(our.signature).every((type, at) => fits(type, others[at] ?? type, scope));
  }
  return nameOf(our) === nameOf(their) || sameBuiltIn(our, their);
}

/** Its class and size. The sign does not count: the package has none for an enum. */
function scalarOf(type: CType, { enums }: RefineScope): string | undefined {
  const name = nameOf(type) === "long double" ? "double" : nameOf(type);
  const shape = languageType(name) ?? headerType(name);
  if (shape?.kind === "scalar") return `${shape.abi.startsWith("f") ? "f" : "i"}${shape.size}`;
  return enums.has(name) ? `i${enums.get(name)?.bytes}` : undefined;
}

function sameBuiltIn(ours: CType, theirs: CType): boolean {
  const [our, their] = [ours, theirs].map((type) => languageType(nameOf(type)));
  return our !== undefined && JSON.stringify(our) === JSON.stringify(their);
}

function isBuiltInPointer(type: CType): boolean {
  return headerType(nameOf(type))?.kind === "pointer";
}

function isByte(type: CType, scope: RefineScope): boolean {
  return scalarOf(scope.lexicon.plain(type), scope) === "i1";
}

function isObject(type: CType, { sdk, generics }: RefineScope): boolean {
  if (type.kind === "pointer") return sdk.classes.has(nameOf(type.to));
  const name = nameOf(type);
  const isGeneric = GENERIC_PARAMETER.test(name) && generics.includes(name);
  return name === "id" || name === "Class" || isGeneric;
}

function isHandle(type: CType, { sdk }: RefineScope): boolean {
  if (type.kind !== "pointer") return false;
  if (type.to.kind !== "struct") return isVoidPointer(type);
  return sdk.records.get(type.to.name ?? "")?.size === undefined;
}

function isVoidPointer(type: CType): boolean {
  return type.kind === "pointer" && isNamed(type.to, "void");
}

function classOf(type: CType): NamedType | undefined {
  const leaf = type.kind === "pointer" ? type.to : type;
  return leaf.kind === "named" ? leaf : undefined;
}

function arity({ signature }: CType & { kind: "block" | "function" }): number {
  return signature.parameters.length;
}

function nameOf(type: CType): string {
  return ("name" in type && type.name) || "";
}

/** PyObjC encodes `CFTypeRef` as an object, and `Boolean` as `BOOL`. */
export function asInC(encoded: CType, ours: Inferred): CType {
  if (isNamed(encoded, "id") && ours.doubt === NAME_DOUBTS.cfType) return named("CFTypeRef");
  return isNamed(encoded, "BOOL") && isNamed(ours, "uint8_t") ? named("Boolean") : encoded;
}
