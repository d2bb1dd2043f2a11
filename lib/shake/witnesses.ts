import { wordsOf, type Entry, type Item } from "./bindings";
import type { Kept } from "./kept";
import { MethodSets, type MethodSet } from "./method-sets";

/**
 * An interface with fewer methods asks for less, so a Control would pass an assertion to ISlider.
 * For each kept type that fails a kept interface in the full API, this keeps a method that it lacks.
 *
 * `handWritten` has the method names that the index cannot see. Any type may have those, by
 * embedding or being embedded, so they prove nothing.
 */
export function keepWitnesses(kept: Kept, handWritten: ReadonlySet<string>): void {
  const everywhere = [new MethodSets()];
  const each = [new MethodSets("amd64"), new MethodSets("arm64")];
  for (let before = -1; before < kept.items.size;) {
    before = kept.items.size;
    const entries = [...kept.entries];
    for (const sets of entries.some(differsByArchitecture) ? each : everywhere) {
      const types = methodSetsOfTypes(entries, sets);
      for (const entry of entries.filter(isInterface)) {
        keepApart(kept, [...sets.of(entry).values()], types, handWritten);
      }
    }
  }
}

function keepApart(
  kept: Kept,
  members: readonly Item[],
  types: readonly MethodSet[],
  handWritten: ReadonlySet<string>,
): void {
  const telling = members.filter(({ name }) => !handWritten.has(name));
  const witnesses = telling.filter(({ name }) => kept.hasMethod(name));
  for (const methods of types) {
    const isLacking = ({ name }: Item): boolean => !methods.has(name);
    if (witnesses.some(isLacking)) continue;
    const witness = cheapest(kept, telling.filter(isLacking));
    if (witness) witnesses.push(witness);
    // Signatures that are spelled differently may be one through an alias: let Go judge them all.
    const deciding = witness
      ? [witness]
      : members.filter(({ name, shape }) => methods.get(name)?.shape !== shape);
    kept.add(
      [],
      deciding.map(({ name }) => name),
    );
  }
}

/** The first stands for the program's own types. A type may embed an interface, so those count. */
function methodSetsOfTypes(entries: readonly Entry[], sets: MethodSets): MethodSet[] {
  const types = entries.flatMap((entry) => sets.variantsOf(entry));
  return [new Map(), ...types.filter((methods) => methods.size > 0)];
}

/** The last that brings in the fewest new types: an interface's own members come last. */
function cheapest(kept: Kept, members: readonly Item[]): Item | undefined {
  let best: [Item, number] | undefined;
  for (const member of members.toReversed()) {
    const types = wordsOf(member.uses).flatMap((word) => member.entry.home.find(word) ?? []);
    const cost = types.filter((entry) => !kept.entries.has(entry)).length;
    if (cost === 0) return member;
    if (!best || cost < best[1]) best = [member, cost];
  }
  return best?.[0];
}

function isInterface({ declarations }: Entry): boolean {
  return declarations.some(({ kind }) => kind === "interface");
}

function differsByArchitecture({ home, declarations, methods }: Entry): boolean {
  return (
    methods.length > 0 && [...declarations, ...methods].some((item) => home.architectureOf(item))
  );
}
