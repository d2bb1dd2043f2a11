export { BANNER, isGenerated } from "./banner";
export { printAlone, printFile, printImports, printPackage } from "./files";
export type { Span } from "./declarations";
