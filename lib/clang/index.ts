export { type AstNode, childOf, childrenOf, parseAstDump } from "./ast-dump";
export {
  clangFailure,
  compileErrors,
  describeError,
  MAIN_FILE,
  undefinedSymbols,
} from "./diagnostics";
export { evaluate, type Evaluation, floatText, type Form, type Value } from "./evaluate";
export { couldBeExpression, withoutLiterals } from "./expressions";
export { type MacroDefinition, type Preprocessed, readPreprocessed } from "./preprocessed";
export { type ClangLayout, LAYOUT_FLAGS, parseRecordLayouts } from "./record-layouts";
export { type Outcome, runProgram, withScratchFolder } from "./run";
export {
  type Compiler,
  DEFAULT_MIN_VERSION,
  findClang,
  findToolchain,
  isSdk,
  runClang,
  type Toolchain,
  type ToolchainOptions,
} from "./toolchain";
export { compileLines } from "./compile-lines";
