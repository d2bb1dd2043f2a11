import type { CType, MethodDeclaration, PropertyDeclaration, Signature } from "../declparse/syntax";
import { declaredOwnership, declaredThread, findAttribute, isNilTerminated } from "./attributes";
import type { Method } from "./model";

/** Clang's rule: the selector's first word, where a small letter continues a word. */
const FAMILY = /^_*(alloc|copy|init|mutableCopy|new)(?![a-z])/;

const VOID: CType = { kind: "named", name: "void" };
const INSTANCETYPE: CType = { kind: "named", name: "instancetype" };

export function methodsOf(declaration: MethodDeclaration | PropertyDeclaration): Method[] {
  const methods =
    declaration.kind === "method" ? [plainMethod(declaration)] : accessors(declaration);
  const thread = declaredThread(declaration);
  if (thread) for (const method of methods) method.thread = thread;
  return methods;
}

function plainMethod(declaration: MethodDeclaration): Method {
  const { selector, signature, isClass } = declaration;
  const method: Method = { selector, signature };
  if (isClass) method.isClass = true;
  if (signature.variadic && isNilTerminated(declaration)) method.nilTerminated = true;

  const family = familyOf(declaration, selector, signature.result);
  if (family === "init" && !isClass) method.initialiser = true;
  else if (findAttribute(declaration, /^ns_consumes_self$|_REPLACES_RECEIVER$/))
    method.consumesSelf = true;
  const owned = method.initialiser ?? (family !== undefined && family !== "init");
  if (declaredOwnership(declaration) ?? owned) method.owned = true;

  const makesInstance = method.initialiser ?? (isClass && (family === "alloc" || family === "new"));
  if (makesInstance && isPlainId(signature.result)) {
    method.signature = { ...signature, result: INSTANCETYPE };
  }
  return method;
}

function accessors(property: PropertyDeclaration): Method[] {
  const { name, type } = property;
  const getter: Method = {
    selector: property.getter ?? name,
    signature: { result: type, parameters: [] },
    accessor: "getter",
  };
  const family = familyOf(property, getter.selector, type);
  if (declaredOwnership(property) ?? (family !== undefined && family !== "init")) {
    getter.owned = true;
  }
  const methods = [getter];
  if (!property.readonly) {
    methods.push({
      selector: property.setter ?? `set${name.charAt(0).toUpperCase()}${name.slice(1)}:`,
      signature: { result: VOID, parameters: [{ name: "value", type }] },
      accessor: "setter",
    });
  }
  if (property.isClass) for (const method of methods) method.isClass = true;
  return methods;
}

function familyOf(
  declaration: MethodDeclaration | PropertyDeclaration,
  selector: string,
  result: CType,
): string | undefined {
  const stated = findAttribute(declaration, /method_family/i)?.arguments?.[0];
  const family = FAMILY.exec(stated ?? selector)?.[1];
  if (family !== "init") return family;
  const returnsObject = result.kind === "pointer" || isPlainId(result) || isInstancetype(result);
  return returnsObject ? family : undefined;
}

function isPlainId(type: CType): boolean {
  return type.kind === "named" && type.name === "id" && !type.protocols;
}

export function isInstancetype(type: CType): boolean {
  return type.kind === "named" && type.name === "instancetype";
}

/** Replaces a class's generic parameters with `id`, which is all they are at run time. */
export function eraseGenerics(signature: Signature, parameters: ReadonlySet<string>): Signature {
  const erase = (type: CType): CType => {
    switch (type.kind) {
      case "named":
        if (parameters.has(type.name)) return { ...type, name: "id" };
        return type.typeArguments
          ? { ...type, typeArguments: type.typeArguments.map(erase) }
          : type;
      case "pointer":
        return { ...type, to: erase(type.to) };
      case "array":
        return { ...type, of: erase(type.of) };
      case "block":
      case "function":
        return { ...type, signature: eraseGenerics(type.signature, parameters) };
      default:
        return type;
    }
  };
  return {
    ...signature,
    result: erase(signature.result),
    parameters: signature.parameters.map((each) => ({ ...each, type: erase(each.type) })),
  };
}
