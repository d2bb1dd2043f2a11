export { assembleModule, type GeneratedPackage } from "./assemble";
export { goImports, modulePathOf, rewriteImports } from "./go-imports";
export { isModuleSource, readModuleSources } from "./sources";
