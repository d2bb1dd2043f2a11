export { adoptGrammar, grammarRecipe } from "./grammar";
export { MAX_DECLARATION_LENGTH, MAX_NESTING_DEPTH, MAX_TREE_DEPTH } from "./limits";
export { parseDeclaration, type ParseError, type ParseResult } from "./parse";
export { adoptShapes, clearParseCaches, type KnownShape, learnShapes } from "./shape-cache";
export type * from "./syntax";
