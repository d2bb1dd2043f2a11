export { type LeftOut, MissingHeader } from "./candidates";
export { NEEDS_A_MAC, probeConstants, type Probed } from "./probe";
export { type Changes, type Update, updatedEnumFiles } from "./update";
