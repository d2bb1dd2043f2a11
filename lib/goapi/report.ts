import type { SymbolKind } from "../symbols/record";

export type Status = "bound" | "abstracted" | "skipped" | "unavailable";

export interface ReportEntry {
  path: string;
  name: string;
  kind: SymbolKind;
  status: Status;
  /** `Window.Title`. */
  go?: string;
  /** Why it is not simply bound: the kind of cause, then `: ` and the particulars, if any. */
  reason?: string;
  /** Set when it is skipped because the database lacks what any binding of it would need. */
  unbindable?: true;
  /** Set on a struct's field, which documentation files as a Property. */
  field?: true;
  /** What its binding rests on that the database only guessed. */
  guessed?: string[];
}

/** What became of each symbol of a framework. */
export interface Report {
  framework: string;
  /** Set when the database lacks the framework. */
  note?: string;
  /** Every symbol that the database has for the framework, once, in order of path. */
  symbols: ReportEntry[];
  /** Those that the default database supplied from beneath. */
  borrowed?: ReportEntry[];
}
