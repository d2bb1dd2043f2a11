import { printType } from "../../declparse/print";
import type { CType } from "../../declparse/syntax";
import type { SymbolRecord } from "../../symbols/record";
import type { EnumShape } from "./enums";
import type { Facts } from "./facts";
import type { TypeScope } from "./infer-type";
import { mapLeaves, namesIn } from "./types";

/** A record before it has a path, with those that go beneath it. */
export interface Draft {
  module: string;
  record: Omit<SymbolRecord, "Path" | "Parent" | "Modules">;
  /** The types, classes and protocols that its own declaration names in edition 1. */
  mentions: string[];
  /** Those that it names in edition 2, where that has another declaration. */
  laterMentions?: string[];
  children?: Draft[];
  /** A constant's value, as an enum file has it. */
  value?: string;
}

export interface DraftScope extends TypeScope {
  facts: Facts;
  enums: ReadonlyMap<string, EnumShape>;
}

/** Prints types as one module spells them, and notes what they mention. */
export interface TypePrinter {
  print(type: CType, name?: string): string;
  mentions: string[];
}

export function typePrinter(module: string, facts: Facts): TypePrinter {
  const mentions: string[] = [];
  const aliased = (leaf: CType): CType => {
    const alias = leaf.kind === "named" && facts.aliases.get(`${module} ${leaf.name}`)?.[0];
    return alias ? { ...leaf, name: alias } : leaf;
  };
  return {
    mentions,
    print(type, name) {
      const spelled = mapLeaves(type, aliased);
      mentions.push(...namesIn(spelled));
      return printType(spelled, name);
    },
  };
}

/** The two fields that say where a record's facts came from, less any that would be empty. */
export function provenance(
  guessed: readonly (string | false)[],
  restored: readonly (string | false | undefined)[],
): Pick<SymbolRecord, "Guessed" | "Restored"> {
  const Guessed = guessed.filter((phrase) => typeof phrase === "string");
  const Restored = restored.filter((phrase) => typeof phrase === "string");
  return { ...(Guessed.length > 0 && { Guessed }), ...(Restored.length > 0 && { Restored }) };
}

export function withGuesses(record: Draft["record"], ...more: (string | false)[]): Draft["record"] {
  return { ...record, ...provenance([...(record.Guessed ?? []), ...more], []) };
}
