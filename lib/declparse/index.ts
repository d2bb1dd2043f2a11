export { parseDeclaration, type ParseError, type ParseResult } from "./parse";
export type * from "./syntax";
