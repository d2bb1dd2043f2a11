export { eachDatabase, withDatabases } from "./databases";
export { enumValues } from "./enum-values";
export { fixDeps } from "./fix-deps";
export { generateInput } from "./generate";
export { builtInModulePath, modulePathAt } from "./hand-written";
export { HOME } from "./home";
export { checkModulePath, makeModule, makeReports, type ModuleRequest } from "./make-module";
export { isFolder, openProject, type Project } from "./project";
export { findReferences, viewsOf } from "./references";
export {
  draftChanges,
  draftRegistry,
  editDraft,
  registryWithoutDeps,
  type RegistryDraft,
} from "./registry-draft";
export { loadSlices } from "./slices";
export { openStages } from "./stages";
export {
  generateModule,
  noteInReport,
  regenerateModule,
  type Update,
  type UpdateOptions,
} from "./update-module";
export { generatedPackagesAt, packagesOf } from "./write-module";
