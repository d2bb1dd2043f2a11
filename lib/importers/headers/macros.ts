import {
  couldBeExpression,
  type Evaluation,
  type MacroDefinition,
  withoutLiterals,
} from "../../clang";
import { literalOf } from "./literals";
import type { Draft, Scope } from "./scope";

/** Most macros are this plain, and clang need not be asked about them. */
const PLAIN = /^(?:-?(?:0|[1-9]\d{0,8})|0x[\da-fA-F]{1,8}|@?"[ !#-[\]-~]*")$/;
/** A macro that leads to one of these is no value, and might upset the lines after its own. */
const NO_VALUE =
  /\b(?:_Pragma|__attribute__|extern|static|typedef|do|if|__(?:DATE|TIME|TIMESTAMP|FILE|FILE_NAME|BASE_FILE|LINE|COUNTER|func|FUNCTION|PRETTY_FUNCTION)__)\b|[{}]/;

/** The module's macros that are API: not private, and not a header's guard. */
export function ownMacros({ unit, headers, title }: Scope): MacroDefinition[] {
  return [...unit.repeats, ...unit.macros.values()]
    .filter(({ file }) => headers.moduleOf(file) === title)
    .filter(({ name, text }, i, all) => {
      if (unit.macros.get(name)?.text !== text) return false;
      const isRepeated = unit.macros.get(name) !== all[i];
      return !isRepeated || !all.slice(i + 1).some((later) => later.name === name);
    })
    .filter(({ name, text, file }) => {
      const isGuard = name === headers.textOf(file).guard;
      return !name.startsWith("_") && !isGuard && text !== `#define ${name} ${name}`;
    });
}

/** The names of those whose value only clang can tell. */
export function macrosToEvaluate({ unit }: Scope, macros: readonly MacroDefinition[]): string[] {
  const verdicts = new Map<string, boolean>();
  const isHarmless = (name: string): boolean => {
    const macro = unit.macros.get(name);
    if (!macro || verdicts.has(name)) return verdicts.get(name) ?? true;
    // A macro is not expanded inside itself.
    verdicts.set(name, true);
    const body = withoutLiterals(bodyOf(macro)).replaceAll("#", "");
    const verdict =
      body === "" ||
      (couldBeExpression(body) &&
        !NO_VALUE.test(body) &&
        (body.match(/\w+/g) ?? []).every(isHarmless));
    verdicts.set(name, verdict);
    return verdict;
  };
  return macros
    .filter((macro) => isObjectLike(macro) && bodyOf(macro) !== "" && !PLAIN.test(bodyOf(macro)))
    .map(({ name }) => name)
    .filter(isHarmless);
}

export function macroDraft(
  { headers }: Scope,
  macro: MacroDefinition,
  evaluations: ReadonlyMap<string, Evaluation>,
): Draft {
  const { name, text, file, line } = macro;
  const body = isObjectLike(macro) ? bodyOf(macro) : "";
  return {
    record: {
      Name: name,
      Kind: "Macro",
      Type: "Macro",
      Declaration: text,
      Value: PLAIN.test(body) ? body : body && literalOf(evaluations.get(name)),
      ...headers.read(headers.textOf(file).commentOfMacro(line), name),
    },
  };
}

function isObjectLike({ name, text }: MacroDefinition): boolean {
  return !text.startsWith(`#define ${name}(`);
}

function bodyOf({ text }: MacroDefinition): string {
  return text.replace(/^#define [^ (]+(?:\([^)]*\))? ?/, "");
}
