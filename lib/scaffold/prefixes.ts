import { compareText } from "../support";
import type { SymbolKind } from "../symbols/record";

/** A user meets a class's name far more often than a function's or a typedef's. */
const WEIGHTS: Partial<Record<SymbolKind, number>> = {
  Class: 4,
  Protocol: 4,
  Enum: 1,
  Function: 1,
  Struct: 1,
  Type: 1,
  Union: 1,
};
/** Of all names, the share that a prefix must have. */
const LEAST_SHARE = 0.15;

interface Named {
  Name: string;
  Kind: SymbolKind;
}

interface Vote {
  name: string;
  /** What it seems to have for a prefix. */
  start: string;
  weight: number;
}

/** The prefixes that a framework's names share, the commonest first. `bundle` is like `IOSurface`. */
export function inferPrefixes(symbols: readonly Named[], bundle: string): string[] {
  let votes = votesOf(symbols);
  const least = LEAST_SHARE * weightOf(votes);
  const prefixes: string[] = [];
  for (;;) {
    const prefix = commonestPrefix(votes, bundle);
    const having = votes.filter(({ name }) => name.startsWith(prefix));
    if (prefix === "" || weightOf(having) < least) return prefixes;
    prefixes.push(prefix);
    votes = votes.filter(({ name }) => !name.startsWith(prefix));
  }
}

/** Constants have a say only in a framework that has nothing else. */
function votesOf(symbols: readonly Named[]): Vote[] {
  const declared = symbols.filter(({ Kind }) => WEIGHTS[Kind]);
  const voters = declared.length > 0 ? declared : symbols.filter(({ Kind }) => Kind === "Constant");
  return voters.flatMap(({ Name, Kind }) => {
    const name = Name.replace(/^_+|^k(?=[A-Z])/, "");
    // Names all in capitals are macros in all but kind, and read no better without their start.
    if (!/^\w*[a-z]\w*$/.test(name)) return [];
    const start = /^(?:[A-Z]{2,}(?=[A-Z][a-z])|[a-z]+_(?=[a-z]))/.exec(name)?.[0] ?? "";
    return { name, start, weight: WEIGHTS[Kind] ?? 1 };
  });
}

function commonestPrefix(votes: readonly Vote[], bundle: string): string {
  const tally = new Map<string, number>();
  for (const { start, weight } of votes)
    if (start) tally.set(start, (tally.get(start) ?? 0) + weight);
  const ranked = [...tally].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
  const [top, most] = ranked[0] ?? ["", 0];
  // `MPSCNNKernel` and `NSURLSession` start with an acronym of their own after the prefix.
  const shorter = ranked.filter(([start, weight]) => top.startsWith(start) && weight >= most / 5);
  return shorter.map(([start]) => start).sort()[0] ?? ownName(votes, bundle);
}

/** `ColorSyncProfile`: the framework's name serves as the prefix. */
function ownName(votes: readonly Vote[], bundle: string): string {
  const having = votes.filter(({ name }) => name.startsWith(bundle) && name !== bundle);
  return /^[A-Za-z]\w*$/.test(bundle) && weightOf(having) > weightOf(votes) / 2 ? bundle : "";
}

function weightOf(votes: readonly Vote[]): number {
  return votes.reduce((sum, vote) => sum + vote.weight, 0);
}
