// Ohm adds operations to its nodes at run time. These functions give each one its type.
import type { Node } from "ohm-js";
import type { Declarator, Modifier, Specifiers } from "./declarators";
import type { CType, Declaration, Expression, Field, Parameter, Signature } from "./syntax";

export type ParameterList = Omit<Signature, "result">;

export const declarationOf = (node: Node): Declaration => node.declaration();
export const expressionOf = (node: Node): Expression => node.expression();
export const modifiersOf = (node: Node): Modifier[] => node.modifiers();
export const specifiersOf = (node: Node): Specifiers => node.specifiers();
export const declaratorOf = (node: Node): Declarator => node.declarator();
export const typeOf = (node: Node): CType => node.type();
/** A type with the name and attributes that were written in it. */
export const typedOf = (node: Node): Parameter => node.typed();
export const parametersOf = (node: Node): ParameterList => node.parameters();
export const fieldsOf = (node: Node): Field[] => node.fields();
