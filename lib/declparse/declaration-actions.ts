import type { Node } from "ohm-js";
import type { DeclarationActionDict } from "./declaration.ohm-bundle";
import { annotate, attributesIn, declare, qualify } from "./declarators";
import { attributesOf } from "./modifier-actions";
import {
  declarationOf,
  declaratorOf,
  expressionOf,
  modifiersOf,
  specifiersOf,
  typedOf,
  typeOf,
} from "./operations";
import type {
  CType,
  Declaration,
  EnumType,
  InterfaceDeclaration,
  MethodDeclaration,
  Parameter,
  RecordType,
  TypeParameter,
} from "./syntax";
import { compact, flag, isPresent, itemsOf, nonEmpty, optional, textOf } from "./tree";
import { modifiersWithin, protocolsOf, typeArgumentsOf } from "./type-actions";

/** What a method takes or returns where it states no type. */
const ID: Parameter = { type: { kind: "named", name: "id" } };

export const declarationActions: DeclarationActionDict<Declaration> = {
  Declaration_objc: (annotations, inner) =>
    annotate(attributesOf(annotations), declarationOf(inner) as InterfaceDeclaration),
  Declaration_enumCase: (inner, _comma, _end) => declarationOf(inner),

  Interface: (_at, name, parameters, _colon, superclass, types, protocols, _ivars, ending) =>
    compact({
      kind: "interface",
      name: textOf(name),
      typeParameters: optional(parameters, (own) => typeParametersOf(own.child(0))),
      superclass: optional(superclass, textOf),
      superclassArguments:
        types.children[0] && optional(types.child(0), (list) => typeArgumentsOf(list.child(0))),
      protocols: optional(protocols, protocolsOf),
      attributes: attributesOf(ending),
    }),
  Category: (_at, className, parameters, _open, name, _close, protocols, _ivars, ending) =>
    compact({
      kind: "category",
      className: textOf(className),
      name: optional(name, textOf) ?? "",
      typeParameters: optional(parameters, typeParametersOf),
      protocols: optional(protocols, protocolsOf),
      attributes: attributesOf(ending),
    }),
  Protocol: (_at, name, protocols, ending) =>
    compact({
      kind: "protocol",
      name: textOf(name),
      protocols: optional(protocols, protocolsOf),
      attributes: attributesOf(ending),
    }),

  Method(sign, resultType, before, selectorNode, after, _semicolon) {
    const result = optional(resultType, typedOf) ?? ID;
    const form = selectorNode.child(0);
    const pieces = form.ctorName === "Selector_keyword" ? form.child(0).children : [];
    const keywords = pieces.map((piece) => `${optional(piece.child(0), textOf) ?? ""}:`);
    const method = compact<MethodDeclaration>({
      kind: "method",
      isClass: flag(textOf(sign) === "+"),
      selector: keywords.join("") || textOf(form),
      signature: compact({
        result: result.type,
        parameters: pieces.map(methodParameterOf),
        variadic: flag(pieces.length > 0 && isPresent(form.child(2))),
      }),
    });
    return annotate(result.attributes, method, attributesOf(before, after));
  },

  Property(_at, list, specifiers, declarator, annotations, _semicolon) {
    const items = optional(list, (node) => itemsOf(node.child(1))) ?? [];
    const forms = items.map((item) => item.child(0));
    const all = (name: string): Node[] =>
      forms.filter((form) => form.ctorName === `PropertyItem_${name}`);
    const accessor = (name: string): string | undefined => all(name)[0]?.child(2).sourceString;
    const {
      name = "",
      type,
      attributes,
    } = declare(specifiersOf(specifiers), declaratorOf(declarator));
    const setter = accessor("setter");
    return annotate(
      attributes,
      compact<Declaration & { kind: "property" }>({
        kind: "property",
        name,
        type: qualify(type, all("nullability").flatMap(modifiersOf)),
        isClass: flag(all("class").length > 0),
        readonly: flag(all("readonly").length > 0),
        getter: accessor("getter"),
        setter: setter && `${setter}:`,
        modifiers: nonEmpty(all("modifier").map(textOf)),
        attributes: attributesOf(annotations),
      }),
    );
  },

  Typedef_named(annotations, _typedef, specifiers, list, _semicolon, _end) {
    const shared = specifiersOf(specifiers);
    const members = itemsOf(list).map((member) => declare(shared, declaratorOf(member)));
    const names = members.map(({ name = "", type }) => ({ name, type }));
    return compact({
      kind: "typedef",
      ...(names[0] as { name: string; type: CType }),
      others: nonEmpty(names.slice(1)),
      attributes: nonEmpty([
        ...(attributesOf(annotations) ?? []),
        ...(members[0]?.attributes ?? []),
      ]),
    });
  },
  Typedef_enum: (annotations, _typedef, leading, macro, trailing, _semicolon, _end) =>
    tagDeclaration([annotations, leading], macro, trailing),
  Tag: (leading, tag, trailing, _semicolon, _end) => tagDeclaration([leading], tag, trailing),

  Object(specifiersNode, member, initializer, _body, _semicolon) {
    const specifiers = specifiersOf(specifiersNode);
    const declarator = declaratorOf(member);
    const { name = "", type, bitWidth, attributes } = declare(specifiers, declarator);
    const kinds = [...specifiers.modifiers, ...declarator.modifiers].map(({ kind }) => kind);
    const storage = kinds.find((kind) => kind === "extern" || kind === "static");
    if (type.kind === "function") {
      const inline = flag(kinds.includes("inline"));
      const { signature } = type;
      return compact({ kind: "function", name, signature, storage, inline, attributes });
    }
    const value = optional(initializer, expressionOf);
    return compact({ kind: "variable", name, type, storage, value, bitWidth, attributes });
  },

  EnumCase: (name, before, initializer, after) =>
    compact({
      kind: "enumCase",
      name: textOf(name),
      value: optional(initializer, expressionOf),
      attributes: attributesOf(before, after),
    }),

  Macro(_hash, _define, _spaces, name, parameters, optionalBody) {
    const body = optionalBody.children[0]?.child(0);
    const value = body?.ctorName === "MacroBody_expression" ? body.child(0) : undefined;
    return compact({
      kind: "macro",
      name: textOf(name),
      parameters: optional(parameters, (list) =>
        itemsOf(list.child(1)).map((item) => textOf(item.child(1))),
      ),
      body: body && textOf(value ?? body),
      value: value && expressionOf(value),
    });
  },
};

function typeParametersOf(list: Node): TypeParameter[] {
  return itemsOf(list.child(1)).map((item) =>
    compact({
      name: textOf(item.child(1)),
      variance: optional(item.child(0), (word) =>
        textOf(word) === "__covariant" ? "covariant" : "contravariant",
      ),
      bound: optional(item.child(3), (bound) => typedOf(bound).type),
    }),
  );
}

function methodParameterOf(piece: Node): Parameter {
  const parameter = { name: textOf(piece.child(4)), ...(optional(piece.child(2), typedOf) ?? ID) };
  return annotate(undefined, parameter, attributesOf(piece.child(3), piece.child(5)));
}

function tagDeclaration(leading: Node[], tag: Node, trailing: Node): Declaration {
  const type = typeOf(tag) as RecordType | EnumType;
  const attributes = attributesIn([
    ...leading.flatMap(modifiersOf),
    ...(type.kind === "enum" ? modifiersWithin(tag) : []),
    ...modifiersOf(trailing),
  ]);
  if (tag.ctorName !== "EnumMacro" || type.name === undefined) {
    return compact({ kind: "tag", type, attributes });
  }
  return compact({ kind: "typedef", name: type.name, type, attributes });
}
