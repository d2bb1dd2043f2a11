export { type Archives, exportedArchives, isStandard, standardArchives } from "./archives";
export { compile, link } from "./compile";
export { explainImport } from "./explain-import";
export { type GoPackage, stagePackages } from "./packages";
export { type GoSettings, inModule, runGo, type Toolchain, withToolchain } from "./toolchain";
export { vet } from "./vet";
