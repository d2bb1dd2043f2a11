export type { Edition } from "./editions";
export type { Exports } from "./exports";
export type { Model } from "./model";
export { type ParsedSlice, parseSlice } from "./parse-slice";
