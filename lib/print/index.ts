export { BANNER, isGenerated } from "./banner";
export type { Printed } from "./declarations";
export { FilePrinter, printAlone } from "./files";
export { Utf8Text } from "./utf8-text";
