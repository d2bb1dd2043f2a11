import type { CType } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";
import { declare } from "./declare";
import { type Draft, type DraftScope, provenance } from "./draft";
import type { EnumShape } from "./enums";
import { matchingRow } from "./facts";
import { wrapped } from "./scalars";
import type { SdkConstant } from "./sdk";
import { restoreTypes, variableTypes } from "./signatures";
import { named } from "./types";

/** In place of a value in the table of facts: it is the one that edition 1 was released with. */
export const SAME_VALUE = "=";

/** In the same place: it is the low 32 bits of that one. */
const UNSIGNED = "unsigned";

export function draftConstant(
  source: SdkConstant,
  module: string,
  scope: DraftScope,
): Draft | undefined {
  switch (source.form) {
    case "variable":
      return draftVariable(source, module, scope);
    case "integer":
      return draftInteger(source, module, scope);
    case "float":
      return draftFloat(source, module, scope);
    case "string":
      // It has no symbol, and the blob holds only the first four bytes of its value.
      return undefined;
  }
}

export function draftCase(name: string, value: bigint, module: string): Draft {
  const Declaration = `${name} = ${value}`;
  const record = { Name: name, Kind: "Constant", Type: "Enumeration Case", Declaration } as const;
  return { module, record, mentions: [], value: String(value) };
}

/** Whether a value looks more like a wide or unsigned one that was cut to 32 bits than like an error code. */
export function mayBeTruncated(value: bigint): boolean {
  if (value >= 0n || value < -0x80000000n) return false;
  return value === -1n || value % 0x10000n === 0n || value < -0x100000n;
}

function draftFloat(
  { name, value: number }: SdkConstant & { form: "float" },
  module: string,
  { facts }: DraftScope,
): Draft {
  // The shortest text that reads back as the same double, with a point so that it is one.
  const value = Number.isFinite(number) ? String(number).replace(/^-?\d+$/, "$&.0") : undefined;
  const typed = (type: string): string =>
    `static const ${type} ${name}${value ? ` = ${value}` : ""};`;
  const type = matchingRow(facts["declared/integers"], name)?.[1];
  const record = {
    Name: name,
    Kind: "Constant",
    Type: "Global Variable",
    Declaration: typed(type ?? "double"),
    ...(type && { Edition1: { Declaration: typed("double") } }),
  } as const;
  return { module, record, mentions: [], value };
}

function draftInteger(
  source: SdkConstant & { form: "integer" },
  module: string,
  scope: DraftScope,
): Draft {
  const { name } = source;
  const [releasedValue, releasedType] = scope.facts.integers.get(name) ?? [];
  const declared = matchingRow(scope.facts["declared/integers"], name);
  const [declaredValue = SAME_VALUE, declaredType] = declared ?? [];
  const stated = declaredValue === UNSIGNED ? `${BigInt.asUintN(32, source.value)}` : declaredValue;
  const known = stated === SAME_VALUE ? releasedValue : stated;
  const shape = scope.enums.get(source.hint.enum ?? "");
  const value = known === undefined ? guessValue(source.value, shape) : parseInteger(name, known);
  const isKnown = known !== undefined || declared !== undefined;
  const isGuess = !isKnown && mayBeTruncated(source.value) && !(shape && shape.bytes <= 4);
  const draft = draftCase(name, value, module);
  const typed = (type?: string): string | undefined =>
    type === undefined ? draft.record.Declaration : `static const ${type} ${name} = ${value};`;

  const firstType = shape ? source.hint.enum : releasedType;
  const type = declaredType ?? firstType;
  const record = {
    ...draft.record,
    ...(type !== undefined && { Type: "Global Variable", Declaration: typed(type) }),
    ...(type !== firstType && { Edition1: { Declaration: typed(firstType) } }),
    ...provenance([isGuess && "the value may have been cut to 32 bits"], [isKnown && "value"]),
  };
  return {
    ...draft,
    record,
    mentions: firstType === undefined ? [] : [firstType],
    laterMentions: type === undefined ? [] : [type],
  };
}

/** Of an unsigned 64-bit constant cut to 32 bits, -1 was all ones, and any other had no upper half. */
function guessValue(value: bigint, shape: EnumShape | undefined): bigint {
  if (!shape) return value;
  return wrapped(value, value === -1n ? shape : { ...shape, bytes: Math.min(shape.bytes, 4) });
}

function draftVariable(
  source: SdkConstant & { form: "variable" },
  module: string,
  scope: DraftScope,
): Draft {
  const { name } = source;
  const released = restoreTypes(variableTypes(source, scope), scope.facts.signatures);
  // A variable that holds an object other than a string may well change, as NSApp does.
  const mayChange = source.type.kind === "class" || source.type.kind === "id";
  const { fields, ...mentions } = declare(released, module, scope, ({ slots }, { print }) => {
    const type: CType = slots[0]?.type ?? named("void");
    return `extern ${print(mayChange || type.kind === "array" ? type : { ...type, const: true }, name)};`;
  });
  const record = { Name: name, Kind: "Constant", Type: "Global Variable", ...fields } as const;
  return { module, record, ...mentions, value: stringValue(name, scope) };
}

function stringValue(name: string, { facts }: DraftScope): string | undefined {
  const row = facts.strings.get(name);
  if (!row?.[0]) return row && name;
  try {
    return String(JSON.parse(row[0]));
  } catch {
    throw new UserError(
      `the table of facts gives ${name} the value ${row[0]}; quote it as in JSON`,
    );
  }
}

function parseInteger(name: string, text: string): bigint {
  if (/^(-?\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text);
  throw new UserError(
    `the table of facts gives ${name} the value ${text}, which is not an integer`,
  );
}
