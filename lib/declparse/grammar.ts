import { grammar, type Grammar, makeRecipe, type Node } from "ohm-js";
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
import { declarationOf, fieldsOf, parametersOf, typedOf, type ParameterList } from "./operations";
import type { Declaration, Field, Parameter } from "./syntax";
import { specifiersActions, typeActions } from "./type-actions";

// What `ohm generateBundles` is built on, and its types leave out.
declare module "ohm-js" {
  interface Grammar {
    toRecipe(): string;
  }
  function makeRecipe(recipe: string): Grammar;
}

/** The rules that a parse can start from, and what each gives. */
export interface Trees {
  Declaration: Declaration;
  MethodType: Parameter;
  Parameters: ParameterList;
  Fields: Field[];
}
export type Rule = keyof Trees;
export type Parse = <R extends Rule>(rule: R, text: string) => Trees[R] | undefined;

const OPERATIONS: { [R in Rule]: (node: Node) => Trees[R] } = {
  Declaration: declarationOf,
  MethodType: typedOf,
  Parameters: parametersOf,
  Fields: fieldsOf,
};

let loaded: { grammar: Grammar; semantics: DeclarationSemantics } | undefined;
let recipe: string | undefined;

/** The grammar as ohm has compiled it, which loads twenty times as fast as its source. */
export function grammarRecipe(): string {
  return load().grammar.toRecipe();
}

export function adoptGrammar(compiled: string): void {
  recipe = compiled;
}

/** On first use, so that a command that parses nothing does not pay for it. */
function load(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const built = (recipe ? makeRecipe(recipe) : grammar(source)) as DeclarationGrammar;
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

export function parseRule<R extends Rule>(rule: R, text: string): Trees[R] | undefined {
  const { grammar, semantics } = load();
  const result = grammar.match(text, rule);
  return result.succeeded() ? OPERATIONS[rule](semantics(result) as Node) : undefined;
}

/** How far the grammar gets in a text that it refuses, and what would have let it go on. */
export function explainFailure(text: string): { offset: number; expected: string } {
  const result = load().grammar.match(text);
  if (!result.failed()) throw new Error(`The grammar accepts this, but not its shape: ${text}`);
  return { offset: result.getRightmostFailurePosition(), expected: result.getExpectedText() };
}
