import { parseDeclaration } from "../../../declparse";
import { evaluate } from "../../../declparse/evaluate";
import { printLiteral } from "../../../declparse/literals";
import { parseFloatText, parseIntegerText } from "../../../enums";
import { draftConstant } from "../draft-constants";
import { DARWIN, moduleOf } from "../modules";
import { integersOf, type Scan } from "./scans";
import { isForMacOS, isWritten, namesMacOS } from "./sources";
import type { TypesScope } from "./types";

/** What C's own headers define on both architectures, and a framework's macro may stand for. */
const LIMITS: Readonly<Record<string, string>> = {
  SHRT_MAX: "32767",
  INT_MAX: "2147483647",
  INT32_MAX: "2147483647",
  UINT16_MAX: "65535",
  UINT32_MAX: "4294967295",
  DBL_MIN: "2.2250738585072014e-308",
  DBL_MAX: "1.7976931348623157e+308",
  DBL_EPSILON: "2.220446049250313e-16",
  KERN_SUCCESS: "0",
};

/** Fills in `macros`: what has a value in some source, and no record in the package. */
export function deriveMacros(scope: TypesScope): void {
  const { sdk, facts, scans, enums, lexicon } = scope;
  const values = new Map(Object.entries(LIMITS));
  for (const { cases } of enums.values()) {
    for (const { name, value } of cases) values.set(name, String(value));
  }
  for (const source of sdk.constants.values()) {
    const value =
      source.form === "variable" ? undefined : draftConstant(source, DARWIN, scope)?.value;
    if (value !== undefined) values.set(source.name, value);
  }
  const add = (name: string, module?: string, text?: string, type?: string): void => {
    const isTaken = values.has(name) || sdk.constants.has(name) || sdk.functions.has(name);
    if (isTaken || !module || text === undefined || name.startsWith("_")) return;
    values.set(name, text);
    const isTyped = type !== undefined && (enums.has(type) || lexicon.definitionOf(type));
    facts["declared/macros"].set(name, isTyped ? [module, text, type] : [module, text]);
  };

  for (const scan of scans.arm64) {
    const module = scope.moduleOfScan(scan);
    for (const { name, value, owner } of integersOf(scan)) {
      // A case that the package lacks is newer than it, or not for macOS. Only a page tells which.
      const pages = [name, owner ?? ""].map((each) => scope.pagesOf(each).filter(isWritten));
      const isElsewhere = pages.find((some) => some.length > 0)?.some(isForMacOS) === false;
      if (!owner || !isElsewhere) add(name, module, String(value), owner);
    }
    for (const [name, literal] of Object.entries(scan.literals))
      add(name, module, literalText(literal));
  }
  for (const scan of scans.arm64) {
    for (const [name, text] of Object.entries({ ...scan.aliases, ...scan.expressions })) {
      const [, type, uncast = text] = /^\((\w+)\)([\w(].*)$/.exec(text) ?? [];
      add(name, scope.moduleOfScan(scan), values.get(text) ?? evaluated(uncast, values), type);
    }
  }
  // macOS has a version or an extension if the package has its functions.
  for (const { commands, constants } of scope.gl) {
    const [first, ...others] = commands.map((name) => sdk.functions.get(name));
    if (!first || others.includes(undefined)) continue;
    for (const [name, value] of constants) add(name, moduleOf(first, facts), String(value));
  }
  for (const page of scope.records) {
    const text = page.Kind === "Macro" && namesMacOS(page) && scope.values.get(page.Name)?.arm64;
    if (text && parseIntegerText(text) !== undefined)
      add(page.Name, scope.moduleOfRecord(page), text);
  }
}

function evaluated(text: string, values: ReadonlyMap<string, string>): string | undefined {
  const wrapped = values.get(/^CFSTR\((\w+)\)$/.exec(text)?.[1] ?? "");
  if (wrapped) return `CFSTR(${wrapped})`;
  const parsed = parseDeclaration(`#define value ${text}`);
  const expression = parsed.ok && parsed.declaration.kind === "macro" && parsed.declaration.value;
  const numberOf = (name: string): bigint | number | undefined =>
    parseIntegerText(values.get(name) ?? "") ?? parseFloatText(values.get(name) ?? "");
  const value = expression ? evaluate(expression, numberOf) : undefined;
  if (typeof value === "number") return literalText(value);
  return typeof value === "bigint" ? String(value) : undefined;
}

function literalText(literal: Scan["literals"][string]): string | undefined {
  if (typeof literal === "number") return String(literal).replace(/^-?\d+$/, "$&.0");
  if (!literal) return undefined;
  const { value, unicode } = literal;
  if (!value.startsWith("\\p")) {
    return unicode ? `CFSTR(${printLiteral(value, '"')})` : printLiteral(value, '"');
  }
  // A Pascal string starts with its length. One with an escape is Mac Roman, and a record is UTF-8.
  const text = value.slice(2);
  return text.includes("\\")
    ? undefined
    : printLiteral(String.fromCharCode(text.length) + text, '"');
}
