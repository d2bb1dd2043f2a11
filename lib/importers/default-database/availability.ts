import type { PlatformRecord } from "../../symbols/record";
import type { Draft } from "./draft";
import type { Facts } from "./facts";

/** In the table of facts: every member that no other row of its owner lists, and no known version. */
export const OTHERS = "*";
export const UNKNOWN_VERSION = "?";

/** A top-level symbol is listed under its module, and a member or a case under its owner. */
export function listedName({ record: { Kind, Name, Type } }: Draft): string {
  if (Kind === "Protocol") return `<${Name}>`;
  if (Kind !== "Method" && Kind !== "Property") return Name;
  return (Type?.startsWith("Type ") ? "+" : "-") + Name;
}

export function listedModule({ module }: Draft): string {
  return module.replaceAll(" ", "");
}

/** Gives each record the macOS that introduced it and the one that deprecated it. */
export function addAvailability(drafts: readonly Draft[], facts: Facts): void {
  const platforms = new Map<string, PlatformRecord[] | undefined>();
  for (const [key, names] of facts["declared/availability"]) {
    const [scope, versions = ""] = key.split(" ");
    const platform = platformOf(versions);
    const list = platform && [platform];
    for (const name of names) platforms.set(`${scope} ${name}`, list);
  }
  const add = (draft: Draft, scope: string): void => {
    const name = listedName(draft);
    const key = `${scope} ${name}`;
    const list = platforms.get(platforms.has(key) ? key : `${scope} ${OTHERS}`);
    if (list) draft.record.Platforms = list;
    for (const child of draft.children ?? []) add(child, `${name}:`);
  };
  for (const draft of drafts) add(draft, listedModule(draft));
}

function platformOf(versions: string): PlatformRecord | undefined {
  if (versions === UNKNOWN_VERSION) return undefined;
  const [introduced, deprecated] = versions.split("-");
  return {
    Name: "macOS",
    ...(introduced !== UNKNOWN_VERSION && { IntroducedAt: introduced }),
    ...(deprecated && { Deprecated: true }),
    ...(deprecated && deprecated !== UNKNOWN_VERSION && { DeprecatedAt: deprecated }),
  };
}
