import { groupBy } from "../../../support/group-by";
import { compareText } from "../../../support/order";
import { listedModule, listedName, OTHERS, UNKNOWN_VERSION } from "../availability";
import { commonest } from "../derive/derive-modules";
import type { Draft } from "../draft";
import { DARWIN } from "../modules";
import type { Versions } from "./scans";
import { isWritten, type SourceScope } from "./sources";

/** What a page that was made up from a scan has where the scan has no version. */
const FILLER_VERSION = "10.0";

/** `API_TO_BE_DEPRECATED`, of which no compiler warns. */
const SOME_DAY = 100000;

export function compareVersions(a: string, b: string): number {
  const [these, those] = [a, b].map((version) => version.split(".").map(Number));
  const differences = [0, 1, 2].map((at) => (these?.[at] ?? 0) - (those?.[at] ?? 0));
  return differences.find(Boolean) ?? 0;
}

/** Fills in `availability`. */
export function deriveAvailability(drafts: readonly Draft[], scope: SourceScope): void {
  const scanned = [...scope.scanned];
  // An older scan has no versions at all, so its silence says nothing.
  const dated = new Set(scanned.flatMap(([, { scan, introduced }]) => (introduced ? scan : [])));
  scope = { ...scope, scanned: new Map(scanned.filter(([, { scan }]) => dated.has(scan))) };
  const listed: [scope: string, name: string, versions: Versions][] = [];
  for (const draft of drafts.filter(({ module }) => module !== DARWIN)) {
    const name = listedName(draft);
    const members = (draft.children ?? []).map((child) => {
      const member = listedName(child);
      const key = /^[-+]/.test(member) ? `${name} ${member}` : member;
      return { member, versions: versionsOf(key, scope), isScanned: scope.scanned.has(key) };
    });
    const own = versionsOf(name, scope);
    // A scan has no version for a class, but gives it to each member that has none of its own.
    if (members.length > 0 && members.every(({ versions }) => versions.introduced)) {
      const versions = members.flatMap(({ versions }) => versions.introduced ?? []);
      if (members.some(({ isScanned }) => isScanned))
        own.introduced ??= versions.sort(compareVersions)[0];
    }
    listed.push([listedModule(draft), name, own]);
    for (const { member, versions, isScanned } of members) {
      const introduced = versions.introduced ?? (isScanned ? own.introduced : undefined);
      listed.push([`${name}:`, member, { ...versions, introduced }]);
    }
  }

  for (const [where, entries] of groupBy(listed, ([where]) => where)) {
    const usual = commonest(entries.map(([, , versions]) => textOf(versions)));
    for (const [text, group] of groupBy(entries, ([, , versions]) => textOf(versions))) {
      if (text === usual && text === UNKNOWN_VERSION) continue;
      const names = text === usual ? [OTHERS] : [...new Set(group.map(([, name]) => name))];
      scope.facts["declared/availability"].set(`${where} ${text}`, names.sort(compareText));
    }
  }
}

function textOf({ introduced = UNKNOWN_VERSION, deprecated }: Versions): string {
  return deprecated ? `${introduced}-${deprecated}` : introduced;
}

function versionsOf(key: string, scope: SourceScope): Versions {
  const scanned = scope.scanned.get(key);
  const [documented] = scope.pagesOf(key).flatMap((page): Versions | [] => {
    const platform = page.Platforms?.find(({ Name }) => Name === "macOS");
    if (!platform) return [];
    const { IntroducedAt, DeprecatedAt, Deprecated } = platform;
    return {
      introduced: isWritten(page) || IntroducedAt !== FILLER_VERSION ? IntroducedAt : undefined,
      deprecated: DeprecatedAt ?? (Deprecated ? UNKNOWN_VERSION : undefined),
    };
  });
  return {
    introduced: tidy(scanned?.introduced ?? documented?.introduced),
    deprecated: tidy(scanned ? scanned.deprecated : documented?.deprecated),
  };
}

/** A scan has -1 for a minor version that the header leaves out. */
function tidy(version: string | undefined): string | undefined {
  if (version === undefined || Number.parseInt(version) >= SOME_DAY) return undefined;
  return /^[\d.?]+$/.exec(version.replace(".-1", ".0"))?.[0];
}
