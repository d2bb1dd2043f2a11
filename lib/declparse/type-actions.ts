import type { Node } from "ohm-js";
import type { DeclarationActionDict } from "./declaration.ohm-bundle";
import { builtinName, type Modifier, type Specifiers } from "./declarators";
import { attributesOf } from "./modifier-actions";
import { declarationOf, fieldsOf, modifiersOf, typedOf, typeOf } from "./operations";
import type { CType, EnumCaseDeclaration, EnumType } from "./syntax";
import { compact, flag, itemsOf, optional, textOf } from "./tree";

export const specifiersActions: DeclarationActionDict<Specifiers> = {
  Specifiers: (leading, base, qualifiers) => ({
    base: typeOf(base),
    modifiers: [...modifiersOf(leading), ...modifiersWithin(base), ...modifiersOf(qualifiers)],
  }),
};

export const typeActions: DeclarationActionDict<CType> = {
  KeywordType_builtin: (first, _qualifiers, rest) => ({
    kind: "named",
    name: builtinName([first, ...rest.children].map(textOf)),
  }),
  KeywordType_atomic: (_keyword, _open, inner, _close) => typedOf(inner).type,
  KeywordType_typeof: (_keyword, operand) => ({ kind: "named", name: `typeof${textOf(operand)}` }),
  BaseType_both: (name, types, protocols) => ({
    kind: "named",
    name: textOf(name),
    typeArguments: typeArgumentsOf(types),
    protocols: protocolsOf(protocols),
  }),
  BaseType_protocols: (name, protocols) => ({
    kind: "named",
    name: textOf(name),
    protocols: protocolsOf(protocols),
  }),
  BaseType_arguments: (name, types) => ({
    kind: "named",
    name: textOf(name),
    typeArguments: typeArgumentsOf(types),
  }),
  BaseType_named: (name) => ({ kind: "named", name: textOf(name) }),

  Record(keyword, annotations, name, optionalBody) {
    const body = optionalBody.children[0]?.child(0);
    const hasFields = body?.ctorName === "RecordBody_fields";
    return compact({
      kind: textOf(keyword) === "union" ? "union" : "struct",
      name: optional(name, tagNameOf),
      fields: hasFields ? body.child(1).children.flatMap(fieldsOf) : undefined,
      elided: flag(body?.ctorName === "RecordBody_elided"),
      attributes: attributesOf(annotations, ...(body?.children.slice(-1) ?? [])),
    });
  },

  Enum: (_keyword, _annotations, name, base, body) =>
    compact({
      kind: "enum",
      name: optional(name, tagNameOf),
      base: optional(base, typeOf),
      ...optional(body, enumBodyOf),
    }),
  EnumBase: (_colon, _qualifiers, base) => typeOf(base),
  EnumMacro_error: (_macro, _open, _domain, _comma, name, _close, _annotations, body) =>
    compact({
      kind: "enum",
      name: optional(name, textOf),
      base: { kind: "named", name: "NSInteger" },
      ...optional(body, enumBodyOf),
    }),
  EnumMacro_listed: (macro, _open, name, _comma, base, _comma2, cases, _comma3, _close) =>
    compact({ ...enumHead(macro, base), name: textOf(name), cases: casesOf(cases) }),
  EnumMacro_typed: (macro, _open, base, _comma, name, _close, _annotations, body) =>
    compact({
      ...enumHead(macro, base),
      name: optional(name, textOf),
      ...optional(body, enumBodyOf),
    }),
};

export function protocolsOf(list: Node): string[] {
  return itemsOf(list.child(1)).map(textOf);
}

export function typeArgumentsOf(list: Node): CType[] {
  return itemsOf(list.child(1)).map((item) => typedOf(item).type);
}

/** Those inside a type that belong to the declaration: `unsigned const int`, `enum API_X E`. */
export function modifiersWithin(type: Node): Modifier[] {
  return type.children.flatMap((child) => {
    switch (child.ctorName) {
      case "Qualifier":
      case "Attribute":
      case "Annotation":
      case "TagAnnotation":
        return modifiersOf(child);
      default:
        return /^(_iter|KeywordType(_builtin)?|Enum|Enum(Macro|Body).*)$/.test(child.ctorName)
          ? modifiersWithin(child)
          : [];
    }
  });
}

function tagNameOf(name: Node): string | undefined {
  return name.child(0).ctorName === "TagName_named" ? textOf(name) : undefined;
}

function enumHead(macro: Node, base: Node): EnumType {
  const options = flag(textOf(macro).endsWith("_OPTIONS"));
  return { kind: "enum", base: typedOf(base).type, options };
}

function enumBodyOf(body: Node): Pick<EnumType, "cases" | "elided"> {
  const form = body.child(0);
  return form.ctorName === "EnumBody_elided" ? { elided: true } : { cases: casesOf(form.child(1)) };
}

function casesOf(list: Node): EnumCaseDeclaration[] {
  return itemsOf(list).map((item) => declarationOf(item) as EnumCaseDeclaration);
}
