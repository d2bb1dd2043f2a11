import type { Attribute, CType } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";
import type { BlobSignature } from "./blob-types";
import type { Table } from "./facts";
import { inferType, type TypeScope } from "./infer-type";
import { OBJC_RUNTIME_NAMES } from "./modules";
import type { Filed, SdkConstant, SdkContainer, SdkFunction, SdkMember, SdkRecord } from "./sdk";
import { unescaped } from "./sdk";
import { doubted, doubtsOf, named, parseType } from "./types";
import type { SignatureHint } from "./typings";

/** The types of one symbol, numbered as the table of facts numbers them. */
export interface Typed {
  /** The symbol's key in the table. */
  key: string;
  /** A result and then the parameters; a struct's fields; or a variable's or property's one type. */
  slots: Slot[];
  variadic?: { nilTerminated: boolean; known: boolean };
  /** Whether any of it came from the table. */
  restored?: boolean;
  /** Those of the whole declaration, as the table spells them. */
  attributes?: string[];
}

export interface Slot {
  name: string;
  type: CType;
  attributes?: Attribute[];
  /** An object parameter that the package would have marked, were it declared nullable. */
  mayBeNonnull?: boolean;
}

/** In place of a position in the table: `...=nil` or `...=open`. */
export const VARIADIC = "...";

export const SLOT_DOUBTS = {
  result: "the result type is lost",
  array: "a variable that is a pointer may be an array",
} as const;

/** Not `id`, which the package also has for every CF type. */
const OBJECTS = new Set(["class", "protocol", "string", "mutableString"]);

export function functionTypes(symbol: SdkFunction, scope: TypeScope): Typed {
  const isC = isPlainC(symbol);
  return { key: symbol.name, ...callTypes(symbol.name, symbol.signature, symbol.hint, isC, scope) };
}

export function memberTypes(owner: SdkContainer, member: SdkMember, scope: TypeScope): Typed {
  const key = `${ownerName(owner)} ${memberName(member)}`;
  if (member.kind === "property") {
    const getter = { result: member.type, parameters: [], variadic: false };
    return { key, ...callTypes(member.name, getter, member.hint, false, scope) };
  }
  const typed = callTypes(member.selector, member.signature, member.hint, false, scope);
  if (member.isInitializer && /^init[a-z]/.test(member.selector)) {
    // The package took it for an initialiser. Ignoring a result is safe, where using one is not.
    typed.slots[0] = { name: "", type: doubted(named("void"), SLOT_DOUBTS.result) };
  }
  return { key, ...typed };
}

export function variableTypes(symbol: SdkConstant & { form: "variable" }, scope: TypeScope): Typed {
  const { name, hint } = symbol;
  const site = { symbol: name, name, role: "variable", position: 0, isC: false } as const;
  const type = inferType(symbol.type, hint, site, scope);
  const mayBeArray = type.kind === "pointer" && ["pointer", "cString"].includes(symbol.type.kind);
  return {
    key: name,
    slots: [{ name, type: mayBeArray ? doubted(type, SLOT_DOUBTS.array) : type }],
  };
}

export function fieldTypes(record: SdkRecord, scope: TypeScope): Typed {
  const slots = record.fields.map(({ name, type, hint }) => {
    const site = {
      symbol: record.name,
      name,
      role: "field",
      position: 0,
      isC: isPlainC(record),
    } as const;
    return { name, type: inferType(type, hint, site, scope) };
  });
  return { key: `${record.kind} ${record.name}`, slots };
}

export function ownerName({ kind, name }: SdkContainer): string {
  return kind === "protocol" ? `<${name}>` : name;
}

export function memberName(member: SdkMember): string {
  return (member.isClass ? "+" : "-") + (member.kind === "method" ? member.selector : member.name);
}

/** Applies the symbol's row of facts: `2=CFStringRef` replaces a type, and a bare `2` confirms it. */
export function restoreTypes(typed: Typed, table: Table): Typed {
  const row = table.get(typed.key);
  if (!row) return typed;
  const restored = { ...typed, slots: [...typed.slots], restored: true };
  for (const fact of row) {
    const [position = "", text] = fact.split("=");
    const slot = typed.slots[Number(position)];
    if (position === VARIADIC && typed.variadic) {
      restored.variadic = { nilTerminated: text === "nil", known: true };
    } else if (slot) {
      const type = text === undefined ? withoutDoubts(slot.type) : parseType(text);
      const { nullability } = slot.type;
      restored.slots[Number(position)] = {
        ...slot,
        type: nullability ? { ...type, nullability } : type,
      };
    } else {
      throw new UserError(
        `the table of facts has "${fact}" for ${typed.key}, which has no such position`,
      );
    }
  }
  return restored;
}

export function guessesOf({ slots, variadic }: Typed): string[] {
  const doubts = slots.flatMap(({ type }) => doubtsOf(type));
  if (variadic && !variadic.known)
    doubts.push("whether the arguments end in nil is told by name alone");
  return [...new Set(doubts)];
}

/** Outside Cocoa and the runtime, C takes CF types and not objects. */
function isPlainC({ name, file }: Filed): boolean {
  return !/^_?NS/.test(name) && !(file === "Runtime" && OBJC_RUNTIME_NAMES.test(name));
}

function withoutDoubts(type: CType): CType {
  if (doubtsOf(type).length === 0) return type;
  return JSON.parse(JSON.stringify(type, (key, value) => (key === "doubt" ? undefined : value)));
}

function callTypes(
  symbol: string,
  signature: BlobSignature,
  hint: SignatureHint,
  isC: boolean,
  scope: TypeScope,
): Omit<Typed, "key"> {
  const site = { symbol, name: symbol, role: "result", position: 0, isC } as const;
  const parameters = signature.parameters.map((type, index): Slot => {
    const parameter = hint.parameters[index];
    const name = unescaped(parameter?.name ?? `p${index + 1}`);
    const at = { ...site, name, role: "parameter", position: index + 1 } as const;
    const inferred = inferType(type, parameter?.hint ?? {}, at, scope);
    return { name, type: inferred, mayBeNonnull: OBJECTS.has(type.kind) && !inferred.nullability };
  });
  const slots = [
    { name: "", type: inferType(signature.result, hint.result, site, scope) },
    ...parameters,
  ];
  if (!signature.variadic) return { slots };

  // A format says how many arguments follow. A list of objects needs a nil to end it.
  const hasFormat =
    parameters.some(({ name }) => /format|fmt/i.test(name)) || /Format/.test(symbol);
  const endsInObject = ["id", "class", "protocol"].includes(
    signature.parameters.at(-1)?.kind ?? "",
  );
  return {
    slots,
    variadic: { nilTerminated: endsInObject && !hasFormat, known: hasFormat || !endsInObject },
  };
}
