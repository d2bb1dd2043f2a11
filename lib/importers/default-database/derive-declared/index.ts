import { draftSdk } from "../draft-sdk";
import { shapeEnums } from "../enums";
import { emptyFacts, type Facts, overlaid, type TableName } from "../facts";
import type { Sdk } from "../sdk";
import { buildVocabulary } from "../vocabulary";
import { deriveAdditions } from "./additions";
import { deriveAttributes } from "./attributes";
import { deriveAvailability } from "./availability";
import { deriveLayouts } from "./layouts";
import { Lexicon } from "./lexicon";
import { deriveMacros } from "./macros";
import { openSources, type Sources } from "./sources";
import { sourcedSymbols } from "./symbols";
import { deriveClasses, deriveTypes } from "./types";
import { deriveDeclaredEnums, deriveIntegers } from "./values";

/** The released facts, with the tables of `declared/` derived over them and their corrections. */
export function deriveDeclared(
  sdk: Sdk,
  released: Facts,
  corrections: Facts,
  sources: Sources,
): Facts {
  const facts = { ...overlaid(released, corrections), ...declaredTables(emptyFacts()) };
  const opened = openSources(sdk, facts, sources);
  deriveClasses(opened);
  deriveDeclaredEnums(opened);

  const scope = { ...opened, lexicon: new Lexicon(opened), enums: shapeEnums(sdk, facts) };
  const symbols = sourcedSymbols(scope);
  deriveTypes(symbols, scope);
  deriveIntegers(scope);
  deriveLayouts(scope);
  deriveMacros(scope);
  deriveAdditions(symbols, scope);
  deriveTypedefs(scope.lexicon, facts, corrections);

  deriveAttributes(symbols, { ...scope, vocabulary: buildVocabulary(sdk, facts) });
  deriveAvailability(draftSdk(sdk, overlaid(facts, corrections)), scope);
  return { ...released, ...declaredTables(facts) };
}

function deriveTypedefs(lexicon: Lexicon, facts: Facts, corrections: Facts): void {
  const used = new Set<string>();
  const note = (rows: Iterable<string[]>): void => {
    for (const row of rows) for (const word of row.join(" ").split(/\W+/)) used.add(word);
  };
  for (const table of Object.values(declaredTables(overlaid(facts, corrections))))
    note(table.values());
  // One typedef may be the only use of another.
  for (let count = -1; count < used.size;) {
    count = used.size;
    facts["declared/typedefs"] = new Map(lexicon.rows((name) => used.has(name)));
    note(facts["declared/typedefs"].values());
  }
}

function declaredTables(facts: Facts): Partial<Facts> {
  const names = (Object.keys(facts) as TableName[]).filter((name) => name.startsWith("declared/"));
  return Object.fromEntries(names.map((name) => [name, facts[name]]));
}
