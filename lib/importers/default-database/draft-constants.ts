import type { CType } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";
import { type Draft, type DraftScope, provenance, typePrinter } from "./draft";
import type { EnumShape } from "./enums";
import { moduleOf } from "./modules";
import { wrapped } from "./scalars";
import type { SdkConstant } from "./sdk";
import { guessesOf, restoreTypes, variableTypes } from "./signatures";
import { named } from "./types";

export function draftConstant(source: SdkConstant, scope: DraftScope): Draft | undefined {
  const module = moduleOf(source, scope.facts);
  switch (source.form) {
    case "variable":
      return draftVariable(source, module, scope);
    case "integer":
      return draftInteger(source, module, scope);
    case "float": {
      // The shortest text that reads back as the same double, with a point so that it is one.
      const value = String(source.value).replace(/^-?\d+$/, "$&.0");
      const Declaration = `static const double ${source.name} = ${value};`;
      const record = {
        Name: source.name,
        Kind: "Constant",
        Type: "Global Variable",
        Declaration,
      } as const;
      if (Number.isFinite(source.value)) return { module, record, mentions: [], value };
      return {
        module,
        record: { ...record, Declaration: `static const double ${source.name};` },
        mentions: [],
      };
    }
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

function draftInteger(
  source: SdkConstant & { form: "integer" },
  module: string,
  scope: DraftScope,
): Draft {
  const [knownValue, knownType] = scope.facts.integers.get(source.name) ?? [];
  const shape = scope.enums.get(source.hint.enum ?? "");
  const type = shape ? source.hint.enum : knownType;
  const value =
    knownValue === undefined
      ? guessValue(source.value, shape)
      : parseInteger(source.name, knownValue);
  const isGuess =
    knownValue === undefined && mayBeTruncated(source.value) && !(shape && shape.bytes <= 4);
  const draft = draftCase(source.name, value, module);
  Object.assign(
    draft.record,
    provenance([isGuess && "the value may have been cut to 32 bits"], [knownValue && "value"]),
  );
  if (type === undefined) return draft;
  const Declaration = `static const ${type} ${source.name} = ${value};`;
  return {
    ...draft,
    record: { ...draft.record, Type: "Global Variable", Declaration },
    mentions: [type],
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
  const typed = restoreTypes(variableTypes(source, scope), scope.facts);
  const type = typed.slots[0]?.type ?? named("void");
  const value = stringValue(source.name, scope);
  const { print, mentions } = typePrinter(module, scope.facts);
  // A variable that holds an object other than a string may well change, as NSApp does.
  const isConst =
    source.type.kind !== "class" && source.type.kind !== "id" && type.kind !== "array";
  const declared: CType = isConst ? { ...type, const: true } : type;
  const record = {
    Name: source.name,
    Kind: "Constant",
    Type: "Global Variable",
    Declaration: `extern ${print(declared, source.name)};`,
    ...provenance(guessesOf(typed), [typed.restored && "types"]),
  } as const;
  return { module, record, mentions, value };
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
