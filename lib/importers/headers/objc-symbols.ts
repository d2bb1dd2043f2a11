import { type AstNode, childOf, childrenOf } from "../../clang";
import { groupBy } from "../../support/group-by";
import { attributesOf, threadAttributesOf } from "./attributes";
import { declare } from "./declarators";
import {
  commentOf,
  describe,
  type Draft,
  endsWithEnd,
  type Owner,
  type Scope,
  sourceFrom,
  spaced,
} from "./scope";
import { cleanType, parameterType, typeOf } from "./types";

/** Of the property attributes that clang lists, those that are not its defaults. */
const PROPERTY_ATTRIBUTES = ["class", "nonatomic", "readonly", "copy", "retain", "strong", "weak"];

/** The module's classes and protocols with their members, and the members of its categories. */
export function objcSymbols(scope: Scope): Draft[] {
  const categories = groupBy(
    scope.own.filter((node) => node.kind === "ObjCCategoryDecl"),
    classNameOf,
  );
  const drafts = scope.own.flatMap((node) => {
    if (node.kind === "ObjCInterfaceDecl" && scope.classes.get(node.name) === node) {
      const additions = categories.get(node.name) ?? [];
      return [classDraft(scope, node, additions), ...memberDrafts(scope, node)];
    }
    if (node.kind === "ObjCProtocolDecl" && endsWithEnd(scope.unit, node)) {
      return [protocolDraft(scope, node), ...memberDrafts(scope, node)];
    }
    return node.kind === "ObjCCategoryDecl" ? memberDrafts(scope, node) : [];
  });
  // A member may be declared again, and an extension may make a property writable.
  const unique = new Map<string, Draft>();
  for (const draft of drafts) {
    const { owner, record } = draft;
    const key = [owner?.kind, owner?.name, record.Type, record.Name].join();
    const earlier = unique.get(key)?.record;
    if (earlier === undefined) unique.set(key, draft);
    else if (isReadonly(earlier) && !isReadonly(record)) earlier.Declaration = record.Declaration;
  }
  return [...unique.values()];
}

function isReadonly({ Declaration = "" }: Draft["record"]): boolean {
  return /^@property \([^)]*\breadonly\b/.test(Declaration);
}

function classNameOf(node: AstNode): string {
  return node.kind === "ObjCCategoryDecl"
    ? (childOf(node, "ObjCInterface")?.type ?? "")
    : node.name;
}

function classOwner(scope: Scope, name: string): Owner {
  return {
    name,
    kind: "Class",
    module: scope.headers.moduleOf(scope.classes.get(name)?.file ?? ""),
  };
}

function classDraft(scope: Scope, node: AstNode, categories: AstNode[]): Draft {
  const parameters = childrenOf(node, "ObjCTypeParamDecl").map(({ name, text, type }) =>
    spaced(
      /\b(?:co|contra)variant\b/.exec(text)?.[0].replace(/^/, "__"),
      name,
      / bounded '/.test(text) && `: ${cleanType(scope, type)}`,
    ),
  );
  const superclass = childOf(node, "super")?.type;
  const fields = { Name: node.name, Kind: "Class", Type: "Class" } as const;
  const record = describe(scope, [node], commentOf(scope, node), fields, (unavailable) =>
    spaced(
      ...unavailable,
      ...attributesOf(node),
      `@interface ${node.name}${angled(parameters)}`,
      superclass && `: ${superclass}`,
      adopted([node, ...categories]),
    ),
  );
  return { record, superclass: superclass ? classOwner(scope, superclass) : undefined };
}

function protocolDraft(scope: Scope, node: AstNode): Draft {
  const fields = { Name: node.name, Kind: "Protocol", Type: "Protocol" } as const;
  const record = describe(scope, [node], commentOf(scope, node), fields, (unavailable) =>
    spaced(...unavailable, ...attributesOf(node), `@protocol ${node.name}`, adopted([node])),
  );
  return { record };
}

function adopted(nodes: AstNode[]): string {
  const names = nodes.flatMap((node) => childrenOf(node, "ObjCProtocol").map(({ type }) => type));
  return angled([...new Set(names)]);
}

function angled(items: string[]): string {
  return items.length > 0 ? `<${items.join(", ")}>` : "";
}

function memberDrafts(scope: Scope, container: AstNode): Draft[] {
  const inProtocol = container.kind === "ObjCProtocolDecl";
  const name = classNameOf(container);
  const owner: Owner = inProtocol
    ? { name, kind: "Protocol", module: scope.title }
    : classOwner(scope, name);
  const definition = inProtocol ? container : (scope.classes.get(name) ?? container);
  const rename = typeParameterRenamer(container, definition);
  const members = container.children.filter(
    ({ kind, implicit }) => !implicit && /^ObjC(?:Method|Property)Decl$/.test(kind),
  );
  // A category has no record to hold these.
  const shared = container.kind === "ObjCCategoryDecl" ? threadAttributesOf(container) : [];
  return members.map((node) => {
    const isMethod = node.kind === "ObjCMethodDecl";
    const isClass = isMethod ? node.name.startsWith("+") : node.words.includes("class");
    const Name = isMethod ? node.name.slice(1) : node.name;
    const Kind = isMethod ? "Method" : "Property";
    const record = describe(
      scope,
      [node, container, definition],
      commentOf(scope, node),
      { Name, Kind, Type: `${isClass ? "Type" : "Instance"} ${Kind}` },
      (unavailable) => {
        const text = (isMethod ? methodText : propertyText)(scope, node, rename);
        const inherited = threadAttributesOf(node).length > 0 ? [] : shared;
        return `${spaced(text, ...attributesOf(node), ...inherited, ...unavailable)};`;
      },
    );
    if (inProtocol) record.Optional = isOptional(scope, container, node);
    return { record, owner };
  });
}

/** A category may have its own names for the type parameters; its members get the class's. */
function typeParameterRenamer(container: AstNode, definition: AstNode): (type: string) => string {
  const [own = [], wanted = []] = [container, definition].map((node) =>
    childrenOf(node, "ObjCTypeParamDecl").map(({ name }) => name),
  );
  if (own.join() === wanted.join()) return (type) => type;
  return (type) => type.replace(/\w+/g, (word) => wanted[own.indexOf(word)] ?? word);
}

/** The dump does not say so of a method. */
function isOptional({ unit }: Scope, protocol: AstNode, member: AstNode): boolean {
  const before = unit.source.toString("latin1", protocol.start, member.start);
  const markers = before.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/@\s*(?:optional|required)\b/g);
  return markers?.at(-1)?.endsWith("optional") ?? false;
}

function methodText(scope: Scope, node: AstNode, rename: (type: string) => string): string {
  const labels = node.name.slice(1).split(":");
  const parameters = childrenOf(node, "ParmVarDecl").map((parameter, i) => {
    const type = rename(parameterType(scope, parameter));
    return `${labels[i]}:(${spaced(...attributesOf(parameter), type)})${parameter.name}`;
  });
  const result = rename(typeOf(scope, node, node.start));
  const rest = node.words.includes("variadic") ? ", ..." : "";
  return `${node.name.charAt(0)} (${result})${parameters.join(" ") || labels[0]}${rest}`;
}

function propertyText(scope: Scope, node: AstNode, rename: (type: string) => string): string {
  const written = /^@property\s*\(([^)]*)\)/.exec(sourceFrom(scope, node.start))?.[1] ?? "";
  const attributes = [
    ...PROPERTY_ATTRIBUTES.filter((word) => node.words.includes(word)),
    ...(written.match(/\b(?:assign|unsafe_unretained|null_resettable)\b/g) ?? []),
    ...["getter", "setter"].flatMap((role) =>
      childrenOf(node, role).map(({ type }) => `${role}=${type}`),
    ),
  ];
  const list = attributes.length > 0 && `(${attributes.join(", ")})`;
  return spaced("@property", list, declare(rename(typeOf(scope, node)), node.name));
}
