import { grammar, type Grammar, type MatchResult, type Node } from "ohm-js";
import { declarationActions } from "./declaration-actions";
import source from "./declaration.ohm";
import type { DeclarationGrammar, DeclarationSemantics } from "./declaration.ohm-bundle";
import {
  declaratorActions,
  fieldsActions,
  parametersActions,
  typedActions,
} from "./declarator-actions";
import { expressionActions } from "./expression-actions";
import { modifierActions } from "./modifier-actions";
import { declarationOf, parametersOf, typedOf, type ParameterList } from "./operations";
import type { Declaration, Parameter } from "./syntax";
import { specifiersActions, typeActions } from "./type-actions";

/** The rules that a parse can start from, and what each gives. */
export interface Trees {
  Declaration: Declaration;
  MethodType: Parameter;
  Parameters: ParameterList;
}
export type Rule = keyof Trees;

const OPERATIONS: { [R in Rule]: (node: Node) => Trees[R] } = {
  Declaration: declarationOf,
  MethodType: typedOf,
  Parameters: parametersOf,
};

let loaded: { grammar: Grammar; semantics: DeclarationSemantics } | undefined;

/** On first use, so that a command that parses nothing does not pay for it. */
function load(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const built = grammar(source) as DeclarationGrammar;
  const semantics = built
    .createSemantics()
    .addOperation("declaration", declarationActions)
    .addOperation("expression", expressionActions)
    .addOperation("modifiers", modifierActions)
    .addOperation("specifiers", specifiersActions)
    .addOperation("declarator", declaratorActions)
    .addOperation("type", typeActions)
    .addOperation("typed", typedActions)
    .addOperation("parameters", parametersActions)
    .addOperation("fields", fieldsActions);
  return (loaded = { grammar: built, semantics });
}

export function match(rule: Rule, text: string): MatchResult {
  return load().grammar.match(text, rule);
}

export function treeOf<R extends Rule>(rule: R, result: MatchResult): Trees[R] {
  return OPERATIONS[rule](load().semantics(result) as Node);
}
