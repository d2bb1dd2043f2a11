export { type Archives, compileWithImports, copyArchives } from "./archives";
export { compile, link } from "./compile";
export { explainImport, type Neighbour } from "./explain-import";
export { type GoPackage, stagePackages } from "./packages";
export { seedCache, writeStandardLibrary } from "./standard";
export { type GoSettings, inModule, runGo, type Toolchain, withToolchain } from "./toolchain";
export { vet } from "./vet";
