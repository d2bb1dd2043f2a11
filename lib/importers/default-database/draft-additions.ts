// What the package lacks altogether: macros, inline functions, and methods that lost a name clash.
import { parseDeclaration } from "../../declparse";
import { printDeclaration } from "../../declparse/print";
import type { CType, Declaration, Signature } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";
import { inFirstWords } from "./declare";
import type { Draft, DraftScope } from "./draft";
import { namesIn, signatureTypes } from "./types";

/** Follows the declaration of a protocol's optional member. */
export const OPTIONAL_MARK = " // optional";

export function draftMacros({ facts }: DraftScope): Draft[] {
  return [...facts["declared/macros"]].map(([Name, [module = "", replacement]]) => ({
    module,
    mentions: [],
    record: {
      Name,
      Kind: "Macro",
      Type: "Macro",
      Declaration: `#define ${Name} ${replacement}`,
      Edition1: { Added: true },
      Restored: ["declaration"],
    },
  }));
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
        `the table of facts adds ${key} as "${text}", which is no function, variable or member`,
      );
    }
    const first = retyped(parsed.declaration, (type) => inFirstWords(type, scope.vocabulary));
    const record: Draft["record"] = {
      ...heading,
      Declaration,
      ...(owner.startsWith("<") && { Optional: Declaration !== text }),
      Edition1: { Declaration: printDeclaration(first), Added: true },
      Restored: ["declaration"],
    };
    const [mentions, laterMentions] = [mentionsOf(first), mentionsOf(parsed.declaration)];
    drafts.set(owner, [...(drafts.get(owner) ?? []), { module, record, mentions, laterMentions }]);
  }
  return drafts;
}

function headingOf(
  declaration: Declaration,
): Pick<Draft["record"], "Name" | "Kind" | "Type"> | undefined {
  const side = "isClass" in declaration && declaration.isClass ? "Type" : "Instance";
  switch (declaration.kind) {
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
  if ("signature" in declaration) return signatureTypes(declaration.signature).flatMap(namesIn);
  return "type" in declaration ? namesIn(declaration.type) : [];
}
