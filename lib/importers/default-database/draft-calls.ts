import type { CType } from "../../declparse/syntax";
import type { BlobMethod, BlobProperty } from "./blob-types";
import { declare } from "./declare";
import { type Draft, type DraftScope, type TypePrinter, withGuesses } from "./draft";
import { moduleOf } from "./modules";
import type { SdkContainer, SdkFunction, SdkMember } from "./sdk";
import { functionTypes, restoreTypes, type Slot, type Typed } from "./signatures";
import { named } from "./types";

const RETAINED = "NS_RETURNS_RETAINED";

/** Attributes in the table of facts that are not printed after the declaration. */
export const REQUIRED = "required";
export const OPTIONAL = "optional";
export const WEAK = "weak";
const ARM64_ONLY = "arm64:";

export function draftFunction(source: SdkFunction, scope: DraftScope): Draft {
  const { name } = source;
  const module = moduleOf(source, scope.facts);
  const stated = scope.facts["declared/attributes"].get(name) ?? [];
  const owned = createsObject(source) && !stated.some((fact) => /^\w+_RETAINED$/.test(fact));
  const released = restoreTypes(functionTypes(source, scope), scope.facts.signatures);
  const declared = (onArm64: boolean): ReturnType<typeof declare> =>
    declare(released, module, scope, (typed, { print }) => {
      const [result, ...parameters] = typed.slots;
      const signature = {
        result: result?.type ?? named("void"),
        parameters,
        ...(typed.variadic && { variadic: true as const }),
      };
      const attributes = typed.attributes?.flatMap((text) =>
        text.startsWith(ARM64_ONLY) ? (onArm64 ? text.slice(ARM64_ONLY.length) : []) : text,
      );
      const ending = tail({ ...typed, attributes }, owned);
      return `extern ${print({ kind: "function", signature }, name)}${ending};`;
    });

  const { fields, ...mentions } = declared(true);
  if (stated.some((fact) => fact.startsWith(ARM64_ONLY))) {
    const { Declaration, Edition1 } = declared(false).fields;
    fields.Amd64 = { Declaration };
    if (fields.Edition1) fields.Edition1.Amd64 = { Declaration: Edition1?.Declaration };
  }
  const record = { Name: name, Kind: "Function", Type: "Function", ...fields } as const;
  const guess = owned && "that the caller owns the result is told by name alone";
  return { module, record: withGuesses(record, guess), ...mentions };
}

/** A class or a protocol, without its members. */
export function draftContainer(source: SdkContainer, { facts }: DraftScope): Draft {
  const { name: Name, superclass, protocols } = source;
  const Kind = source.kind === "class" ? "Class" : "Protocol";
  const head = (generics: string[], adopted: string[]): string =>
    [
      `@${Kind === "Class" ? "interface" : "protocol"} ${Name}${angled(generics)}`,
      superclass && `: ${superclass}`,
      angled(adopted),
    ]
      .filter(Boolean)
      .join(" ");
  const row = (Kind === "Class" && facts["declared/classes"].get(Name)) || [];
  const generics = row.flatMap((word) => /^<(\w+)>$/.exec(word)?.[1] ?? []);
  const later = row.filter((word) => !word.startsWith("<"));
  const Declaration = head(generics, [...protocols, ...later]);
  const first = row.length > 0 && { Edition1: { Declaration: head([], protocols) } };
  return {
    module: moduleOf(source, facts),
    record: { Name, Kind, Type: Kind, Declaration, ...first },
    mentions: superclass ? [superclass, ...protocols] : protocols,
    laterMentions: later,
  };
}

export function draftMember(
  owner: SdkContainer,
  member: SdkMember,
  released: Typed,
  module: string,
  scope: DraftScope,
): Draft {
  const Kind = member.kind === "method" ? "Method" : "Property";
  const inProtocol = owner.kind === "protocol";
  const stated = scope.facts["declared/attributes"].get(released.key) ?? [];
  // The package does not say whether a protocol's class member is optional, which is safe to assume.
  const isOptional = member.isClass ? !stated.includes(REQUIRED) : member.hint.optional;
  const isGuess = inProtocol && member.isClass && isOptional && !stated.includes(OPTIONAL);
  const { fields, ...mentions } = declare(released, module, scope, (typed, printer) =>
    member.kind === "method"
      ? printMethod(member, typed, printer)
      : printProperty(member, typed, printer),
  );
  const record = {
    Name: member.kind === "method" ? member.selector : member.name,
    Kind,
    Type: `${member.isClass ? "Type" : "Instance"} ${Kind}`,
    ...(inProtocol && { Optional: isOptional }),
    ...fields,
  } as const;
  const guess = isGuess && "whether it is optional is not recorded";
  return { module, record: withGuesses(record, guess), ...mentions };
}

function printMethod(method: BlobMethod, typed: Typed, { print }: TypePrinter): string {
  const printSlot = ({ name, type, attributes = [] }: Slot): string =>
    `(${[...attributes.map(({ name }) => name), print(type)].join(" ")})${name}`;
  const [result, ...parameters] = typed.slots.map(printSlot);
  const labels = method.selector.split(":");
  const parts =
    parameters.length > 0 ? parameters.map((text, index) => `${labels[index]}:${text}`) : labels;
  // The blob also sets the flag by bare prefix. The generator applies the true family rule to those.
  const owned = method.ownsResult && !/^(alloc|new|copy|mutableCopy|init)/.test(method.selector);
  const ending = (typed.variadic ? ", ..." : "") + tail(typed, owned);
  return `${method.isClass ? "+" : "-"} ${result}${parts.join(" ")}${ending};`;
}

function printProperty(property: BlobProperty, typed: Typed, { print }: TypePrinter): string {
  const { name, getter, setter } = property;
  const usualSetter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}:`;
  const list = [
    property.isClass && "class",
    typed.attributes?.includes(WEAK) && WEAK,
    setter === undefined && "readonly",
    getter !== name && `getter=${getter}`,
    setter !== undefined && setter !== usualSetter && `setter=${setter}`,
  ].filter(Boolean);
  const type: CType = typed.slots[0]?.type ?? named("void");
  const head = list.length > 0 ? `(${list.join(", ")}) ` : "";
  return `@property ${head}${print(type, name)}${tail(typed, false)};`;
}

function tail({ variadic, attributes = [] }: Typed, owned: boolean): string {
  return [
    ...(variadic?.nilTerminated ? ["NS_REQUIRES_NIL_TERMINATION"] : []),
    ...(owned ? [RETAINED] : []),
    ...attributes.filter((text) => text !== REQUIRED && text !== OPTIONAL && text !== WEAK),
  ]
    .map((text) => ` ${text}`)
    .join("");
}

function angled(names: string[]): string {
  return names.length > 0 ? `<${names.join(", ")}>` : "";
}

/**
 * The Create rule, for results that are Objective-C objects; the generator applies it to CF types.
 * Cocoa's own functions do not follow it: `NSCreateFilenamePboardType` autoreleases its result.
 */
export function createsObject({ name, signature }: SdkFunction): boolean {
  const isObject = ["class", "protocol", "string"].includes(signature.result.kind);
  return (
    isObject && !name.startsWith("NS") && /(Create|Copy)(?![a-z])|_(create|copy)(_|$)/.test(name)
  );
}
