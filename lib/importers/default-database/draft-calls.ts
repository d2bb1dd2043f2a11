import type { CType } from "../../declparse/syntax";
import type { BlobMethod, BlobProperty } from "./blob-types";
import { type Draft, type DraftScope, provenance, type TypePrinter, typePrinter } from "./draft";
import { moduleOf } from "./modules";
import type { SdkContainer, SdkFunction, SdkMember } from "./sdk";
import { functionTypes, guessesOf, restoreTypes, type Typed } from "./signatures";
import { named } from "./types";

const RETAINED = " NS_RETURNS_RETAINED";

export function draftFunction(source: SdkFunction, scope: DraftScope): Draft {
  const module = moduleOf(source, scope.facts);
  const typed = restoreTypes(functionTypes(source, scope), scope.facts);
  const { print, mentions } = typePrinter(module, scope.facts);
  const [result, ...parameters] = typed.slots;
  const signature = {
    result: result?.type ?? named("void"),
    parameters,
    ...(typed.variadic && { variadic: true as const }),
  };
  const owned = createsObject(source);
  const record = {
    Name: source.name,
    Kind: "Function",
    Type: "Function",
    Declaration: `extern ${print({ kind: "function", signature }, source.name)}${sentinel(typed)}${owned ? RETAINED : ""};`,
    ...provenance(
      [...guessesOf(typed), owned && "that the caller owns the result is told by name alone"],
      [typed.restored && "types"],
    ),
  } as const;
  return { module, record, mentions };
}

/** A class or a protocol, without its members. */
export function draftContainer(source: SdkContainer, { facts }: DraftScope): Draft {
  const { name: Name, superclass, protocols } = source;
  const inherits = superclass ? ` : ${superclass}` : "";
  const adopts = protocols.length > 0 ? ` <${protocols.join(", ")}>` : "";
  const Kind = source.kind === "class" ? "Class" : "Protocol";
  const Declaration = `@${source.kind === "class" ? "interface" : "protocol"} ${Name}${inherits}${adopts}`;
  return {
    module: moduleOf(source, facts),
    record: { Name, Kind, Type: Kind, Declaration },
    mentions: superclass ? [superclass, ...protocols] : protocols,
  };
}

export function draftMember(
  owner: SdkContainer,
  member: SdkMember,
  typed: Typed,
  module: string,
  scope: DraftScope,
): Draft {
  const printer = typePrinter(module, scope.facts);
  const Kind = member.kind === "method" ? "Method" : "Property";
  const inProtocol = owner.kind === "protocol";
  // Nothing says whether a protocol's class member is optional, and it is safe to assume so.
  const optionalIsGuess = inProtocol && member.isClass;
  const record = {
    Name: member.kind === "method" ? member.selector : member.name,
    Kind,
    Type: `${member.isClass ? "Type" : "Instance"} ${Kind}`,
    Declaration:
      member.kind === "method"
        ? printMethod(member, typed, printer)
        : printProperty(member, typed, printer),
    ...(inProtocol && { Optional: optionalIsGuess || member.hint.optional }),
    ...provenance(
      [...guessesOf(typed), optionalIsGuess && "whether it is optional is not recorded"],
      [typed.restored && "types"],
    ),
  } as const;
  return { module, record, mentions: printer.mentions };
}

function printMethod(method: BlobMethod, typed: Typed, { print }: TypePrinter): string {
  const [result, ...parameters] = typed.slots.map(({ name, type }) => `(${print(type)})${name}`);
  const labels = method.selector.split(":");
  const parts =
    parameters.length > 0 ? parameters.map((text, index) => `${labels[index]}:${text}`) : labels;
  // The blob also sets the flag by bare prefix. The generator applies the true family rule to those.
  const owned = method.ownsResult && !/^(alloc|new|copy|mutableCopy|init)/.test(method.selector);
  const tail = (typed.variadic ? ", ..." : "") + sentinel(typed) + (owned ? RETAINED : "");
  return `${method.isClass ? "+" : "-"} ${result}${parts.join(" ")}${tail};`;
}

function printProperty(property: BlobProperty, typed: Typed, { print }: TypePrinter): string {
  const { name, getter, setter } = property;
  const usualSetter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}:`;
  const attributes = [
    property.isClass && "class",
    setter === undefined && "readonly",
    getter !== name && `getter=${getter}`,
    setter !== undefined && setter !== usualSetter && `setter=${setter}`,
  ].filter(Boolean);
  const type: CType = typed.slots[0]?.type ?? named("void");
  return `@property ${attributes.length > 0 ? `(${attributes.join(", ")}) ` : ""}${print(type, name)};`;
}

function sentinel({ variadic }: Typed): string {
  return variadic?.nilTerminated ? " NS_REQUIRES_NIL_TERMINATION" : "";
}

/**
 * The Create rule, for results that are Objective-C objects; the generator applies it to CF types.
 * Cocoa's own functions do not follow it: `NSCreateFilenamePboardType` autoreleases its result.
 */
function createsObject({ name, signature }: SdkFunction): boolean {
  const isObject = ["class", "protocol", "string"].includes(signature.result.kind);
  return (
    isObject && !name.startsWith("NS") && /(Create|Copy)(?![a-z])|_(create|copy)(_|$)/.test(name)
  );
}
