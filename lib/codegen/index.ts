export { isGenerated } from "./banner";
export { describeStructs } from "./describe-structs";
export { DEFAULT_IMPORT_PATH, generate, type Generated, type GenerateInput } from "./generate";
export { formatReport } from "./outcomes";
export type { Report, ReportEntry, Status } from "./report";
