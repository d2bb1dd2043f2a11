export type { Report, ReportEntry, Status } from "../goapi/report";
