import { closure } from "../support/closure";
import type { TypeDefinition, TypedefDefinition } from "./exports";
import type { ModelSymbol } from "./model";

/**
 * Finds the objects of the system's C libraries. <os/object.h> declares each as
 * `typedef NSObject<OS_name> *name_t`, and its protocol adopts that of its parent.
 */
export function markOSObjects(types: readonly TypeDefinition[]): void {
  const byProtocol = new Map<string, TypedefDefinition>();
  for (const each of types) {
    if (each.kind !== "typedef" || each.type.kind !== "pointer") continue;
    const protocol = each.type.to.kind === "named" ? each.type.to.protocols?.[0] : undefined;
    if (!protocol || `${protocol}_t` !== `OS_${each.name}`) continue;
    each.counted = { protocol };
    byProtocol.set(protocol, each);
  }
  if (byProtocol.size === 0) return;
  const parents = new Map<string, string>();
  for (const each of types) {
    const typedef = each.kind === "protocol" && byProtocol.get(each.name);
    const parent = typedef && each.protocols?.find((name) => byProtocol.has(name));
    // Go cannot embed in a circle, which only a faulty database has.
    if (!parent || closure([parent], (name) => present(parents.get(name))).has(each.name)) continue;
    parents.set(each.name, parent);
    typedef.counted = { protocol: each.name, parent: byProtocol.get(parent)?.name };
  }
}

function present(name: string | undefined): string[] {
  return name ? [name] : [];
}

/**
 * Finds a framework's Core Foundation types, since not every `…Ref` is an object. A struct is one if
 * some name for a pointer to it has a `…GetTypeID` function or is bridged. One such name becomes the
 * type, and the others, such as the mutable form, its aliases.
 */
export function markCountedTypes(
  types: readonly TypeDefinition[],
  symbols: readonly ModelSymbol[],
): void {
  const functions = new Set(
    symbols.flatMap(({ entity }) => (entity.kind === "function" ? entity.name : [])),
  );
  const typeIdOf = ({ name }: TypedefDefinition): string | undefined => {
    const wanted = name.replace(/Ref$/, "GetTypeID");
    return wanted !== name && functions.has(wanted) ? wanted : undefined;
  };
  const typedefs = new Map(
    types.flatMap((each) => (each.kind === "typedef" ? [[each.name, each] as const] : [])),
  );

  const families = new Map<string, { root: TypedefDefinition; typeIds: string[] }>();
  const proven = [...typedefs.values()].filter((each) => typeIdOf(each) ?? each.bridged);
  for (const typedef of proven) {
    const root = rootOf(typedef, typedefs);
    const pointee = pointeeOf(root);
    if (!pointee) continue;
    const family = families.get(pointee) ?? { root, typeIds: [] };
    families.set(pointee, family);
    const typeId = typeIdOf(typedef);
    if (typeId) family.typeIds.push(typeId);
    if (typeIdOf(root)) family.root = root;
  }
  for (const typedef of typedefs.values()) {
    const family = families.get(pointeeOf(typedef) ?? "");
    if (family?.root === typedef) typedef.counted = { typeIds: family.typeIds };
    else if (family) typedef.type = { kind: "named", name: family.root.name };
  }
}

function rootOf(
  start: TypedefDefinition,
  typedefs: ReadonlyMap<string, TypedefDefinition>,
): TypedefDefinition {
  const chain = new Set([start]);
  let last = start;
  for (last of chain) {
    const next = last.type.kind === "named" && typedefs.get(last.type.name);
    if (next) chain.add(next);
  }
  return last;
}

/** What tells one type from another: its struct. Documentation may have lost the star. */
function pointeeOf({ name, type }: TypedefDefinition): string | undefined {
  const pointee = type.kind === "pointer" ? type.to : type;
  if (pointee.kind === "struct") return pointee.name;
  return pointee !== type && pointee.kind === "named" && pointee.name === "void" ? name : undefined;
}
