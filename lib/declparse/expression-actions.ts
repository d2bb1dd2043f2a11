import type { Node } from "ohm-js";
import type { DeclarationActionDict } from "./declaration.ohm-bundle";
import { decodeLiteral } from "./literals";
import { expressionOf, typedOf } from "./operations";
import type { Expression } from "./syntax";
import { compact, flag, isPresent, itemsOf, optional, textOf } from "./tree";

export const expressionActions: DeclarationActionDict<Expression> = {
  Initializer: (_equals, value) => expressionOf(value),
  BitWidth: (_colon, width) => expressionOf(width),
  Expression(first, _question, consequent, _colon, alternative) {
    const condition = expressionOf(first);
    const then = optional(consequent, expressionOf);
    const otherwise = optional(alternative, expressionOf);
    return then && otherwise ? { kind: "conditional", condition, then, otherwise } : condition;
  },
  Chain: (first, operators, rest) =>
    rest.children.reduce<Expression>(
      (left, right, index) => ({
        kind: "binary",
        operator: textOf(operators.child(index)),
        left,
        right: expressionOf(right),
      }),
      expressionOf(first),
    ),
  Unary: (prefixes, operand) => prefixes.children.reduceRight(applyPrefix, expressionOf(operand)),
  Primary_number: (number) => ({ kind: "number", text: textOf(number) }),
  Primary_character: (literal) => ({ kind: "character", value: contentOf(literal) }),
  Primary_string: (signs, literals) =>
    compact({
      kind: "string",
      value: literals.children.map(contentOf).join(""),
      objc: flag(signs.children.some(isPresent)),
    }),
  Primary_group: (_open, inner, _close) => expressionOf(inner),
  Primary_call: (name, _open, list, _close) => ({
    kind: "call",
    name: textOf(name),
    arguments: itemsOf(list).map(expressionOf),
  }),
  Primary_name: (name) => ({ kind: "name", name: textOf(name) }),
  Opaque: (source) => ({ kind: "opaque", text: textOf(source) }),
};

function applyPrefix(operand: Expression, prefix: Node): Expression {
  const form = prefix.child(0);
  return form.ctorName === "Prefix_cast"
    ? { kind: "cast", type: typedOf(form.child(1)).type, operand }
    : { kind: "unary", operator: textOf(form), operand };
}

function contentOf(literal: Node): string {
  return decodeLiteral(textOf(literal));
}
