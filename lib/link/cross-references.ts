import type { CType } from "../declparse/syntax";
import type { ParsedSlice } from "../model";
import { visitDefinition, visitEntity } from "../model/mentions";
import type { Entity, TypeKey } from "../model/model";
import type { Registry } from "../registry/framework";
import { bridgedAs } from "../typing/bridged-shape";
import { ROOT_CLASS } from "../typing/bridged";
import { Resolver } from "../typing/resolver";
import type { Shape } from "../typing/shape";
import { typedefForm } from "../typing/typedef-form";
import type { TypeEntry } from "../typing/type-table";
import { needsModule } from "./link";
import { indexTypes } from "./type-index";

/** One symbol's use of a type of another framework or module. */
export interface CrossReference {
  from: string;
  /** Absent if the module is not registered. */
  to: string | undefined;
  module: string;
  type: string;
  symbol: string;
  path: string;
  /** A superclass needs the dep, a member is abstracted without it, and a struct needs none. */
  role: "superclass" | "member" | "struct";
}

export function crossReferences(
  parsed: readonly ParsedSlice[],
  registry: Registry,
): CrossReference[] {
  const types = indexTypes(
    parsed.map(({ exports }) => exports),
    registry,
  );
  const resolver = new Resolver(types);
  const references: CrossReference[] = [];

  for (const { model } of parsed) {
    if (!registry.has(model.framework)) continue;
    for (const { entity, name, path } of model.symbols) {
      const symbol = entity.kind === "member" ? `${entity.owner.replace("@", "")}.${name}` : name;
      for (const [entry, role] of typesUsedBy(entity, resolver)) {
        if (entry.framework === model.framework) continue;
        const { framework: to, module, name: type } = entry;
        references.push({ from: model.framework, to, module, type, symbol, path, role });
      }
    }
  }
  return references;
}

/** The types whose Go names a symbol's binding would use, and the unregistered ones it names. */
export function typesUsedBy(
  entity: Entity,
  resolver: Resolver,
): Map<TypeEntry, CrossReference["role"]> {
  const { types } = resolver;
  const used = new Map<TypeEntry, CrossReference["role"]>();
  const add = (entry: TypeEntry): void => {
    if (entry.goName) used.set(entry, entry.kind === "record" ? "struct" : "member");
  };
  const addType = (type: CType): void => visitNamed(resolver.resolve(type), add);
  const addUnregistered = (key: TypeKey): void => {
    const entry = needsModule(key, types);
    if (entry && !entry.framework) used.set(entry, "member");
  };

  visitEntity(entity, addUnregistered);
  if (entity.kind === "member" || entity.kind === "function") {
    const owner = entity.kind === "member" && types.find(entity.owner);
    if (owner) add(owner);
    for (const { signature } of entity.kind === "member" ? entity.methods : [entity]) {
      addType({ kind: "block", signature });
    }
  } else if (entity.kind === "constant" && entity.type) {
    addType(entity.type);
  } else if (entity.kind === "type") {
    const entry = types.find(entity.key);
    if (entry) visitDefinition(entry, addUnregistered);
    if (entry?.kind === "typedef" && typedefForm(resolver.resolve(entry.type)) === "alias") {
      addType(entry.type);
    }
    const parent = entry?.kind === "class" && entry.superclass && types.find(entry.superclass);
    if (parent && parent.goName) used.set(parent, "superclass");
  }
  return used;
}

function visitNamed(shape: Shape, visit: (entry: TypeEntry) => void): void {
  switch (shape.kind) {
    case "named":
      if (typedefForm(shape.underlying) === "alias") visitNamed(shape.underlying, visit);
      else visit(shape.entry);
      return;
    case "object": {
      const entry = shape.class ?? shape.protocol;
      if (bridgedAs(shape)) for (const each of shape.typeArguments ?? []) visitNamed(each, visit);
      else if (entry && entry.name !== ROOT_CLASS) visit(entry);
      return;
    }
    case "pointer":
      return visitNamed(shape.to, visit);
    case "array":
      return visitNamed(shape.of, visit);
    case "record":
      return visit(shape.entry);
    case "block":
    case "function":
      visitNamed(shape.result, visit);
      for (const parameter of shape.parameters) visitNamed(parameter.shape, visit);
      return;
    default:
  }
}
