import { parseDeclaration } from "../../declparse";
import type { CType, Signature } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";

/** A type, any part of which may say why it is only a guess. */
export type Inferred = CType & { doubt?: string };

export const UNKNOWN_VECTOR = "__unknown_vector";

export function named(name: string): CType {
  return { kind: "named", name };
}

export function pointerTo(to: CType): CType {
  return { kind: "pointer", to };
}

export function arrayOf(of: CType, length?: number): CType {
  if (length === undefined) return { kind: "array", of };
  return { kind: "array", of, length: { kind: "number", text: String(length) } };
}

export function doubted(type: CType, doubt: string): Inferred {
  return { ...type, doubt };
}

export function isNamed(type: CType, name: string): boolean {
  return type.kind === "named" && type.name === name;
}

/** The tag of the struct that a type points straight at. */
export function pointeeTag(type: CType): string | undefined {
  return type.kind === "pointer" && type.to.kind === "struct" ? type.to.name : undefined;
}

export function signatureTypes(signature: Signature): CType[] {
  return [signature.result, ...signature.parameters.map(({ type }) => type)];
}

/** The type and every type inside it. */
export function partsOf(type: CType): Inferred[] {
  const parts: CType[] = [];
  const visit = (part: CType): void => {
    parts.push(part);
    if (part.kind === "pointer") visit(part.to);
    else if (part.kind === "array") visit(part.of);
    else if (part.kind === "named") part.typeArguments?.forEach(visit);
    else if ("signature" in part) signatureTypes(part.signature).forEach(visit);
  };
  visit(type);
  return parts;
}

export function doubtsOf(type: CType): string[] {
  const doubts: string[] = [];
  for (const { doubt } of partsOf(type)) if (doubt !== undefined) doubts.push(doubt);
  return doubts;
}

/** Rebuilds a type with `change` applied to each part that has no other inside it. */
export function mapLeaves(type: CType, change: (leaf: CType) => CType): CType {
  switch (type.kind) {
    case "pointer":
      return { ...type, to: mapLeaves(type.to, change) };
    case "array":
      return { ...type, of: mapLeaves(type.of, change) };
    case "block":
    case "function": {
      const result = mapLeaves(type.signature.result, change);
      const parameters = type.signature.parameters.map((parameter) => ({
        ...parameter,
        type: mapLeaves(parameter.type, change),
      }));
      return { ...type, signature: { ...type.signature, result, parameters } };
    }
    default:
      return change(type);
  }
}

/** The names of the types, classes and protocols in a type. */
export function namesIn(type: CType): string[] {
  const names: string[] = [];
  for (const part of partsOf(type)) {
    if ("name" in part && part.name !== undefined) names.push(part.name);
    if (part.kind === "named" && part.protocols) names.push(...part.protocols);
  }
  return names;
}

const parsedTypes = new Map<string, CType>();

/** Reads a type as the table of facts has it: with no name in it, as in a cast. */
export function parseType(text: string): CType {
  let type = parsedTypes.get(text);
  if (!type) {
    const parsed = parseDeclaration(`void f(${text});`);
    if (parsed.ok && parsed.declaration.kind === "function") {
      type = parsed.declaration.signature.parameters[0]?.type ?? named("void");
    }
    if (!type) throw new UserError(`the table of facts has "${text}", which is not a C type`);
    parsedTypes.set(text, type);
  }
  return type;
}
