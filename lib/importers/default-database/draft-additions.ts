// What the package lacks altogether: macros, inline functions, newer API, and methods that lost a
// name clash.
import { parseDeclaration } from "../../declparse";
import { printDeclaration } from "../../declparse/print";
import type { CType, Declaration, Signature } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";
import { listedName } from "./availability";
import { inFirstWords } from "./declare";
import type { Draft, DraftScope } from "./draft";
import { namesIn, signatureTypes } from "./types";

/** Follows the declaration of a protocol's optional member. */
export const OPTIONAL_MARK = " // optional";

export function draftMacros({ facts, enums }: DraftScope): Draft[] {
  return [...facts["declared/macros"]].map(([Name, [module = "", value, type]]): Draft => {
    const macro = `#define ${Name} ${value}`;
    const common = { Name, Edition1: { Added: true }, Restored: ["declaration"] };
    if (type === undefined) {
      const record = { ...common, Kind: "Macro", Type: "Macro", Declaration: macro } as const;
      return { module, mentions: [], record };
    }
    // Edition 1 has every enum, but not the typedefs that came later.
    const isEnum = enums.has(type);
    const record: Draft["record"] = {
      ...common,
      Kind: "Constant",
      Type: "Global Variable",
      Declaration: `static const ${type} ${Name} = ${value};`,
      ...(!isEnum && { Edition1: { Added: true, Declaration: `${Name} = ${value}` } }),
    };
    return { module, mentions: isEnum ? [type] : [], laterMentions: [type], record };
  });
}

/** By owner, as the table of facts spells it; top-level symbols are under the empty name. */
export function draftAdditions(scope: DraftScope): Map<string, Draft[]> {
  const drafts = new Map<string, Draft[]>();
  for (const [key, [module = "", text = ""]] of scope.facts["declared/additions"]) {
    const owner = key.includes(" ") ? key.slice(0, key.indexOf(" ")) : "";
    const Declaration = text.replace(OPTIONAL_MARK, "");
    const parsed = parseDeclaration(Declaration);
    const heading = parsed.ok && headingOf(parsed.declaration);
    if (!heading) {
      throw new UserError(
        `the table of facts adds ${key} as "${text}", which is no class, protocol, member, function or variable`,
      );
    }
    const first = retyped(parsed.declaration, (type) => inFirstWords(type, scope.vocabulary));
    const steps = scope.facts["declared/bodies"].get(key);
    const record: Draft["record"] = {
      ...heading,
      Declaration,
      ...(steps && { Body: steps.join("\n") }),
      ...(owner.startsWith("<") && { Optional: Declaration !== text }),
      Edition1: { Declaration: printDeclaration(first), Added: true },
      Restored: steps ? ["declaration", "body"] : ["declaration"],
    };
    const [mentions, laterMentions] = [mentionsOf(first), mentionsOf(parsed.declaration)];
    drafts.set(owner, [...(drafts.get(owner) ?? []), { module, record, mentions, laterMentions }]);
  }
  for (const draft of drafts.get("") ?? []) {
    const members = drafts.get(listedName(draft));
    if (members) draft.children = members;
  }
  return drafts;
}

function headingOf(
  declaration: Declaration,
): Pick<Draft["record"], "Name" | "Kind" | "Type"> | undefined {
  const side = "isClass" in declaration && declaration.isClass ? "Type" : "Instance";
  switch (declaration.kind) {
    case "interface":
      return { Name: declaration.name, Kind: "Class", Type: "Class" };
    case "protocol":
      return { Name: declaration.name, Kind: "Protocol", Type: "Protocol" };
    case "method":
      return { Name: declaration.selector, Kind: "Method", Type: `${side} Method` };
    case "property":
      return { Name: declaration.name, Kind: "Property", Type: `${side} Property` };
    case "function":
      return { Name: declaration.name, Kind: "Function", Type: "Function" };
    case "variable":
      return { Name: declaration.name, Kind: "Constant", Type: "Global Variable" };
    default:
      return undefined;
  }
}

function retyped(declaration: Declaration, change: (type: CType) => CType): Declaration {
  if (declaration.kind === "property" || declaration.kind === "variable") {
    return { ...declaration, type: change(declaration.type) };
  }
  if (!("signature" in declaration)) return declaration;
  const { result, parameters } = declaration.signature;
  const signature: Signature = {
    ...declaration.signature,
    result: change(result),
    parameters: parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
  };
  return { ...declaration, signature };
}

function mentionsOf(declaration: Declaration): string[] {
  if (declaration.kind === "interface" || declaration.kind === "protocol") {
    const superclass = "superclass" in declaration ? declaration.superclass : undefined;
    return [superclass ?? [], declaration.protocols ?? []].flat();
  }
  if ("signature" in declaration) return signatureTypes(declaration.signature).flatMap(namesIn);
  return "type" in declaration ? namesIn(declaration.type) : [];
}
