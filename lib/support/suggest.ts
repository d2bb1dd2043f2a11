import { distance } from "fastest-levenshtein";
import { compareText } from "./order";

/** The known name that `name` is most likely a slip for, if any is near. Letter case is ignored. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  // Two edits mend a pair of swapped letters, but would turn a very short name into any other.
  let least = wanted.length <= 3 ? 1 : Math.max(2, Math.floor(wanted.length / 3));
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) > least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    const winsTie = best === undefined || compareText(candidate, best) < 0;
    if (edits < least || (edits === least && winsTie)) [best, least] = [candidate, edits];
  }
  return best;
}

/** The end of a message about an unknown name: `; did you mean "appkit"?`, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? "" : `; did you mean "${nearest}"?`;
}
