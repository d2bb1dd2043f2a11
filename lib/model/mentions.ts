import type { CType, Signature } from "../declparse/syntax";
import type { TypeDefinition } from "./exports";
import { type Entity, protocolKey, tagKey, type TypeKey } from "./model";

type Visit = (key: TypeKey) => void;

function visitType(type: CType, visit: Visit): void {
  switch (type.kind) {
    case "named":
      visit(type.name);
      for (const argument of type.typeArguments ?? []) visitType(argument, visit);
      // After a class, a bare name in angle brackets may be a type argument as well.
      for (const name of type.protocols ?? []) visit(type.name === "id" ? protocolKey(name) : name);
      return;
    case "pointer":
      return visitType(type.to, visit);
    case "array":
    case "vector":
      return visitType(type.of, visit);
    case "block":
    case "function":
      return visitSignature(type.signature, visit);
    case "enum":
      if (type.base) visitType(type.base, visit);
      if (type.name) visit(tagKey(type.name));
      return;
    case "struct":
    case "union":
      if (type.name) visit(tagKey(type.name));
      return;
  }
}

export function visitSignature(signature: Signature, visit: Visit): void {
  visitType(signature.result, visit);
  for (const parameter of signature.parameters) visitType(parameter.type, visit);
}

/** Visits the types that a definition names. A class's methods are not part of it. */
export function visitDefinition(definition: TypeDefinition, visit: Visit): void {
  switch (definition.kind) {
    case "class":
    case "protocol":
      if (definition.kind === "class" && definition.superclass) visit(definition.superclass);
      for (const name of definition.protocols ?? []) visit(protocolKey(name));
      return;
    case "enum":
      return visitType(definition.base, visit);
    case "record":
      for (const field of definition.fields ?? []) visitType(field.type, visit);
      return;
    case "typedef":
      return visitType(definition.type, visit);
  }
}

/** Visits the types that a member, function or constant names. */
export function visitEntity(entity: Entity, visit: Visit): void {
  if (entity.kind === "member") {
    visit(entity.owner);
    for (const method of entity.methods) visitSignature(method.signature, visit);
  } else if (entity.kind === "function") {
    visitSignature(entity.signature, visit);
  } else if (entity.kind === "constant" && entity.type) {
    visitType(entity.type, visit);
  } else if (entity.kind === "group") {
    for (const constant of entity.cases ?? []) visitEntity(constant, visit);
  }
}
