export { classClosure } from "./class-closure";
export { type CrossReference, crossReferences } from "./cross-references";
export type { Imports } from "./imports";
export { link } from "./link";
