// Finds what the reference has for each symbol of the package.
import type { CType, Field } from "../../../declparse/syntax";
import type { SymbolRecord } from "../../../symbols/record";
import type { SdkContainer, SdkMember, SdkRecord } from "../sdk";
import { signatureTypes } from "../types";
import type { Vocabulary } from "../vocabulary";
import type { Reference } from "./reference";

/** A symbol as the reference declares it, its types numbered as ours are. */
export interface Counterpart {
  record: SymbolRecord;
  types: CType[];
  /** For a variadic. Documentation leaves the attribute out, so its absence says nothing. */
  nilTerminated?: boolean;
}

export function globalCounterpart(name: string, reference: Reference): Counterpart | undefined {
  const records = reference.symbols.get(name) ?? [];
  return records.map((record) => counterpart(record, reference)).find(Boolean);
}

export function memberCounterpart(
  owner: SdkContainer,
  member: SdkMember,
  reference: Reference,
): Counterpart | undefined {
  const names = member.kind === "method" ? [member.selector] : [member.name, member.getter];
  const record = reference.members
    .get(owner.kind === "protocol" ? `<${owner.name}>` : owner.name)
    ?.find(
      ({ Name, Type }) =>
        names.includes(Name) && member.isClass === (Type?.startsWith("Type ") ?? false),
    );
  return record && counterpart(record, reference);
}

/** By name, the fields that the reference prints in the body or lists as records of their own. */
export function fieldCounterparts(
  source: SdkRecord,
  reference: Reference,
  vocabulary: Vocabulary,
): Map<string | undefined, Pick<Field, "type" | "bitWidth">> {
  const fields = [source.name, vocabulary.recordNames.get(source.name) ?? []]
    .flat()
    .flatMap((name) => {
      const definition = reference.definitionOf(name);
      const listed = (reference.members.get(name) ?? []).map((record) =>
        reference.declarationOf(record),
      );
      return [
        ...((definition?.kind === source.kind && definition.fields) || []),
        ...listed.filter((declaration) => declaration?.kind === "variable"),
      ];
    });
  return new Map(fields.map((field) => [field.name, field]));
}

function counterpart(record: SymbolRecord, reference: Reference): Counterpart | undefined {
  const declaration = reference.declarationOf(record);
  switch (declaration?.kind) {
    case "variable":
    case "property":
      return { record, types: [declaration.type] };
    case "function":
    case "method": {
      const nilTerminated = declaration.attributes?.some(({ name }) =>
        /NIL_TERMINATION|sentinel/.test(name),
      );
      return { record, types: signatureTypes(declaration.signature), nilTerminated };
    }
    default:
      return undefined;
  }
}
