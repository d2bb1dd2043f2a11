import { type AstNode, childOf, childrenOf } from "../../clang";
import { declare } from "./declarators";
import {
  attributesOf,
  describe,
  type Draft,
  endsWithEnd,
  type Owner,
  sourceFrom,
  spaced,
} from "./scope";
import { cleanType, type Context, parameterType, typeOf } from "./types";

/** Of the property attributes that clang lists, those that are not its defaults. */
const PROPERTY_ATTRIBUTES = ["class", "nonatomic", "readonly", "copy", "retain", "strong", "weak"];

/** The module's classes and protocols with their members, and the members of its categories. */
export function objcSymbols(context: Context): Draft[] {
  const categories = context.own.filter((node) => node.kind === "ObjCCategoryDecl");
  const drafts = context.own.flatMap((node) => {
    if (node.kind === "ObjCInterfaceDecl" && context.classes.get(node.name) === node) {
      const additions = categories.filter((category) => classNameOf(category) === node.name);
      return [classDraft(context, node, additions), ...memberDrafts(context, node)];
    }
    if (node.kind === "ObjCProtocolDecl" && endsWithEnd(context.unit, node)) {
      return [protocolDraft(context, node), ...memberDrafts(context, node)];
    }
    return node.kind === "ObjCCategoryDecl" ? memberDrafts(context, node) : [];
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

function classOwner(context: Context, name: string): Owner {
  return { name, kind: "Class", module: context.moduleOf(context.classes.get(name)?.file ?? "") };
}

function classDraft(context: Context, node: AstNode, categories: AstNode[]): Draft {
  const parameters = childrenOf(node, "ObjCTypeParamDecl").map(({ name, text, type }) =>
    spaced(
      /\b(?:co|contra)variant\b/.exec(text)?.[0].replace(/^/, "__"),
      name,
      / bounded '/.test(text) && `: ${cleanType(context, type)}`,
    ),
  );
  const superclass = childOf(node, "super")?.type;
  const fields = { Name: node.name, Kind: "Class", Type: "Class" } as const;
  const record = describe(context, [node], [`(cs)${node.name}`], fields, (unavailable) =>
    spaced(
      ...unavailable,
      ...attributesOf(node),
      `@interface ${node.name}${angled(parameters)}`,
      superclass && `: ${superclass}`,
      adopted([node, ...categories]),
    ),
  );
  return { record, superclass: superclass ? classOwner(context, superclass) : undefined };
}

function protocolDraft(context: Context, node: AstNode): Draft {
  const fields = { Name: node.name, Kind: "Protocol", Type: "Protocol" } as const;
  const record = describe(context, [node], [`(pl)${node.name}`], fields, (unavailable) =>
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

function memberDrafts(context: Context, container: AstNode): Draft[] {
  const inProtocol = container.kind === "ObjCProtocolDecl";
  const name = classNameOf(container);
  const owner: Owner = inProtocol
    ? { name, kind: "Protocol", module: context.title }
    : classOwner(context, name);
  const definition = inProtocol ? container : (context.classes.get(name) ?? container);
  const rename = typeParameterRenamer(container, definition);
  const members = container.children.filter(
    ({ kind, implicit }) => !implicit && /^ObjC(?:Method|Property)Decl$/.test(kind),
  );
  return members.map((node) => {
    const isMethod = node.kind === "ObjCMethodDecl";
    const isClass = isMethod ? node.name.startsWith("+") : node.words.includes("class");
    const Name = isMethod ? node.name.slice(1) : node.name;
    const Kind = isMethod ? "Method" : "Property";
    const usr = isMethod ? (isClass ? "cm" : "im") : isClass ? "cpy" : "py";
    const record = describe(
      context,
      [node, container, definition],
      [`(${inProtocol ? "pl" : "cs"})${name}(${usr})${Name}`],
      { Name, Kind, Type: `${isClass ? "Type" : "Instance"} ${Kind}` },
      (unavailable) => {
        const text = (isMethod ? methodText : propertyText)(context, node, rename);
        return `${spaced(text, ...attributesOf(node), ...unavailable)};`;
      },
    );
    if (inProtocol) record.Optional = isOptional(context, container, node);
    return { record, owner };
  });
}

/** A category may have its own names for the type parameters; its members get the class's. */
function typeParameterRenamer(container: AstNode, definition: AstNode): (type: string) => string {
  const [own = [], wanted = []] = [container, definition].map((node) =>
    childrenOf(node, "ObjCTypeParamDecl").map(({ name }) => name),
  );
  return (type) => type.replace(/\w+/g, (word) => wanted[own.indexOf(word)] ?? word);
}

/** Neither the symbol graph nor the dump says so of a method. */
function isOptional({ unit }: Context, protocol: AstNode, member: AstNode): boolean {
  const before = unit.source.toString("latin1", protocol.start, member.start);
  const markers = before.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/@\s*(?:optional|required)\b/g);
  return markers?.at(-1)?.endsWith("optional") ?? false;
}

function methodText(context: Context, node: AstNode, rename: (type: string) => string): string {
  const labels = node.name.slice(1).split(":");
  const parameters = childrenOf(node, "ParmVarDecl").map((parameter, i) => {
    const type = rename(parameterType(context, parameter));
    return `${labels[i]}:(${spaced(...attributesOf(parameter), type)})${parameter.name}`;
  });
  const result = rename(typeOf(context, node, node.start));
  const rest = node.words.includes("variadic") ? ", ..." : "";
  return `${node.name.charAt(0)} (${result})${parameters.join(" ") || labels[0]}${rest}`;
}

function propertyText(context: Context, node: AstNode, rename: (type: string) => string): string {
  const written = /^@property\s*\(([^)]*)\)/.exec(sourceFrom(context, node.start))?.[1] ?? "";
  const attributes = [
    ...PROPERTY_ATTRIBUTES.filter((word) => node.words.includes(word)),
    ...(written.match(/\b(?:assign|unsafe_unretained|null_resettable)\b/g) ?? []),
    ...["getter", "setter"].flatMap((role) =>
      childrenOf(node, role).map(({ type }) => `${role}=${type}`),
    ),
  ];
  const list = attributes.length > 0 && `(${attributes.join(", ")})`;
  return spaced("@property", list, declare(rename(typeOf(context, node)), node.name));
}
