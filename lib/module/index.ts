export { assembleModule, type GeneratedPackage } from "./assemble";
export { goImports, rewriteImports } from "../gosource";
export { goRequirements, modulePathOf } from "./go-mod";
export { isModuleSource, readModuleSources } from "./sources";
