export {
  assembleModule,
  type FileContent,
  type GeneratedPackage,
  type ModuleFiles,
} from "./assemble";
export { EDITION_2_TAG, sourcesOfEdition } from "./editions";
export { goImports, rewriteImports } from "../gosource";
export { goRequirements, modulePathOf } from "./go-mod";
export { isModuleSource, readModuleSources } from "./sources";
