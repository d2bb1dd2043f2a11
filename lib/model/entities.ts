import type {
  CType,
  Declaration,
  EnumType,
  Expression,
  FunctionDeclaration,
  MacroDeclaration,
  MethodDeclaration,
  PropertyDeclaration,
  VariableDeclaration,
} from "../declparse/syntax";
import type { SliceRecord } from "../symbols/slice";
import {
  declaredOwnership,
  declaredThread,
  findAttribute,
  followsCreateRule,
  isNilTerminated,
  symbolLabel,
} from "./attributes";
import { typeOfKey } from "./definitions";
import type { TypeDefinition } from "./exports";
import { eraseGenerics, methodsOf } from "./methods";
import {
  type ConstantEntity,
  type Entity,
  type FunctionEntity,
  protocolKey,
  type TypeKey,
  type UnusableEntity,
} from "./model";

/** A record with its declaration, and the record above it where the slice has that. */
export interface Parsed {
  record: SliceRecord;
  declaration?: Declaration;
  definition?: TypeDefinition;
  parent?: Parsed;
}

export function skipped(reason: string, unbindable?: true): UnusableEntity {
  return { kind: "unusable", status: "skipped", reason, unbindable };
}

export function entityOf(parsed: Parsed, declaration: Declaration): Entity {
  switch (declaration.kind) {
    case "interface":
    case "protocol":
    case "typedef":
    case "tag":
      return typeEntity(parsed, declaration);
    case "category":
      return { kind: "group" };
    case "method":
    case "property":
      return memberEntity(parsed, declaration);
    case "function":
      return functionEntity(declaration);
    case "variable":
      return variableEntity(declaration);
    case "enumCase":
      return {
        kind: "constant",
        name: declaration.name,
        type: caseType(parsed),
        value: declaration.value,
      };
    case "macro":
      return macroEntity(declaration);
  }
}

/** A struct's field, whose own declaration is of no use: the layout has the order and offsets. */
export function fieldEntity({ record, parent }: Parsed): Entity | undefined {
  if (record.Kind !== "Property") return undefined;
  if (parent?.record.Kind === "Property") return fieldEntity(parent);
  const owner = record.Owner;
  if (owner?.Kind !== "Struct" && owner?.Kind !== "Union" && owner?.Kind !== "Type")
    return undefined;
  return { kind: "field", record: parent?.definition?.keys[0] ?? owner.Name, field: record.Name };
}

function typeEntity({ definition }: Parsed, declaration: Declaration): Entity {
  const body = enumBody(declaration);
  if (definition) {
    const key = definition.keys[0];
    return {
      kind: "type",
      key,
      cases: body && inlineCases(body, typeOfKey(key)),
      options: body?.options,
    };
  }
  return body ? { kind: "group", cases: inlineCases(body, body.base) } : skipped("no name", true);
}

export function enumBody(declaration: Declaration | undefined): EnumType | undefined {
  const isType = declaration?.kind === "tag" || declaration?.kind === "typedef";
  return isType && declaration.type.kind === "enum" ? declaration.type : undefined;
}

function inlineCases(body: EnumType, type: CType | undefined): ConstantEntity[] | undefined {
  let next: Expression = { kind: "number", text: "0" };
  return body.cases?.map(({ name, value = next }) => {
    const one: Expression = { kind: "number", text: "1L" };
    next = { kind: "binary", operator: "+", left: { kind: "name", name }, right: one };
    return { kind: "constant", name, type, value };
  });
}

function caseType({ record, parent }: Parsed): CType | undefined {
  const owner = record.Owner;
  if (owner?.Kind !== "Enum" && owner?.Kind !== "Type") return undefined;
  if (parent?.definition) return typeOfKey(parent.definition.keys[0]);
  return parent?.declaration ? enumBody(parent.declaration)?.base : typeOfKey(owner.Name);
}

function memberEntity(
  parsed: Parsed,
  declaration: MethodDeclaration | PropertyDeclaration,
): Entity {
  if (findAttribute(declaration, /^objc_direct$/)) {
    return skipped("direct method: it cannot be sent as a message", true);
  }
  const owner = ownerKey(parsed);
  if (!owner) return skipped("no owner: the database does not say which class or protocol has it");

  const outer = parsed.parent?.declaration;
  const generic = outer?.kind === "interface" || outer?.kind === "category";
  const generics = generic && outer.typeParameters?.map((parameter) => parameter.name);
  const methods = methodsOf(declaration);
  for (const method of methods) {
    if (generics) method.signature = eraseGenerics(method.signature, new Set(generics));
    if (owner.startsWith("@") && parsed.record.Optional !== false) method.optional = true;
    if (parsed.record.Edition1?.Added) method.added = true;
    if (parsed.record.Edition1?.Kept) method.kept = true;
  }
  return { kind: "member", owner, methods };
}

function ownerKey({ record, parent }: Parsed): TypeKey | undefined {
  const outer = parent?.declaration;
  if (outer?.kind === "category") return outer.className;
  if (outer?.kind === "interface") return outer.name;
  if (outer?.kind === "protocol") return protocolKey(outer.name);
  if (record.Owner?.Kind === "Protocol") return protocolKey(record.Owner.Name);
  return record.Owner?.Kind === "Class" ? record.Owner.Name : undefined;
}

function functionEntity(declaration: FunctionDeclaration): Entity {
  if (findAttribute(declaration, /overloadable/i) && declaration.storage !== "static") {
    return skipped("overloaded function: its symbol's name is mangled");
  }
  const { name, signature } = declaration;
  const entity: FunctionEntity = {
    kind: "function",
    name,
    signature,
    symbol: symbolLabel(declaration),
  };
  if (declaration.inline ?? declaration.storage === "static") entity.inline = true;
  if (declaredOwnership(declaration) ?? followsCreateRule(name)) entity.owned = true;
  const thread = declaredThread(declaration);
  if (thread) entity.thread = thread;
  if (signature.variadic && isNilTerminated(declaration)) entity.nilTerminated = true;
  return entity;
}

function variableEntity(declaration: VariableDeclaration): Entity {
  const { name, type, value, storage } = declaration;
  const extern = storage === "static" ? undefined : true;
  return { kind: "constant", name, type, value, extern, symbol: symbolLabel(declaration) };
}

function macroEntity({ name, parameters, value }: MacroDeclaration): Entity {
  if (parameters) return skipped("function-like macro: it has no symbol to call", true);
  return { kind: "constant", name, type: value?.kind === "cast" ? value.type : undefined, value };
}
