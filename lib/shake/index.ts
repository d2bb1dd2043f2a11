export { importsIn, importsOfFile, isFullFile, tellingFiles } from "./file-facts";
export { INDEX_FILE, summaryOf } from "./index-format";
export { isShakenFile } from "./render";
export { shake, type KeptSymbol, type Shaken, type ShakenPackage } from "./shake";
export type { SourcePackage } from "./source-package";
