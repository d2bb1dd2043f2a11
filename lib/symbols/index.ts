export { type Database, openDatabase } from "./database";
export type { Listing } from "./listing";
export type { Loan, Loans } from "./loans";
export type { ModuleMap } from "./modules";
export { findTypes, listModules, type ModuleSummary, readPrefix } from "./queries";
export type { LayoutField, PlatformRecord, RecordLayout, SymbolKind, SymbolRecord } from "./record";
export { SYMBOL_KINDS } from "./record";
export { type Slice, type SliceRecord, UNREGISTERED } from "./slice";
export {
  lendFrameworks,
  preloadLayers,
  sliceNames,
  splitDatabases,
  type SplitInput,
} from "./split";
export { isPackedDatabase, packDatabase, writeDatabase } from "./write-database";
