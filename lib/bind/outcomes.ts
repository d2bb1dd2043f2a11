import type { Model, ModelSymbol } from "../model/model";
import type { Shortfall } from "../typing/go-type";
import type { Report, ReportEntry } from "../goapi/report";

export type Outcome = Pick<ReportEntry, "status" | "go" | "reason" | "unbindable">;

export function bound(go: string | undefined, { abstracted }: Shortfall = {}): Outcome {
  return abstracted ? { status: "abstracted", go, reason: abstracted } : { status: "bound", go };
}

/** No binding at all can do without a layout that the database lacks. */
export function skipped(
  reason: string,
  unbindable = reason.startsWith("struct with no layout"),
): Outcome {
  return { status: "skipped", reason, unbindable: unbindable || undefined };
}

/** Collects what became of each symbol. */
export class Outcomes {
  private readonly outcomes = new Map<ModelSymbol, Outcome>();

  record(symbol: ModelSymbol | undefined, outcome: Outcome): void {
    if (symbol) this.outcomes.set(symbol, outcome);
  }

  report({ framework, symbols }: Model): Report {
    const own: ReportEntry[] = [];
    const borrowed: ReportEntry[] = [];
    for (const symbol of symbols) {
      const { path, name, kind, guessed } = symbol;
      const { status, go, reason, unbindable } = this.outcomeOf(symbol);
      const field = symbol.entity.kind === "field" || undefined;
      const entry = { path, name, kind, status, go, reason, unbindable, field, guessed };
      (symbol.borrowed ? borrowed : own).push(entry);
    }
    const note = own.length > 0 ? undefined : absenceNote(borrowed.length > 0);
    return { framework, note, symbols: own, borrowed: borrowed.length > 0 ? borrowed : undefined };
  }

  private outcomeOf(symbol: ModelSymbol): Outcome {
    const { entity } = symbol;
    if (entity.kind === "unusable") return entity;
    const outcome = entity.kind === "group" ? bound(undefined) : this.outcomes.get(symbol);
    if (!outcome) throw new Error(`nothing was made of ${symbol.path}`);
    return outcome.status === "bound" && symbol.abstracted ? bound(outcome.go, symbol) : outcome;
  }
}

function absenceNote(isBorrowed: boolean): string {
  const consequence = isBorrowed ? "it comes from the default database" : "its package is empty";
  return `The database lacks this framework, so ${consequence}.`;
}
