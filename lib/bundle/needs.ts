import { sortedBy } from "../support";
import { count } from "../support/count";
import type { AppDescription } from "./app";
import table from "./needs.json";
import { isSystemVersion, packVersion } from "./versions";

/** A part of Apple's API that a program uses. */
export interface ApiUse {
  /** A class, function or constant, or `-[Class selector]`. */
  symbol: string;
  /** The first macOS that has it. */
  introduced?: string | undefined;
}

/** What macOS demands before it grants something. Any one key of a list will do. */
interface Need {
  purpose: string;
  /** A class stands for its methods too. */
  symbols: string[];
  /** Keys of Info.plist. */
  usage?: string[];
  entitlement?: string[];
  /** Entitlements under the hardened runtime, and in the sandbox. */
  hardened?: string[];
  /** Entitlements in the sandbox alone. */
  sandboxed?: string[];
  bundle?: boolean;
}

const NEEDS: readonly Need[] = table.needs;
const SANDBOX = "com.apple.security.app-sandbox";
const MOST_NAMED = 5;

/** What an app lacks for the API that it uses, a sentence each. */
export function appWarnings(
  uses: readonly ApiUse[],
  app: Pick<AppDescription, "plist" | "entitlements" | "minimum">,
  { isHardened }: { isHardened: boolean },
): string[] {
  const { plist = {}, entitlements = {} } = app;
  const isSandboxed = entitlements[SANDBOX] === true;
  const lacking = needsOf(uses).flatMap(({ need, symbol }) => {
    const lack = (
      keys: string[] | undefined,
      what: string,
      flag: "plist" | "entitlements",
    ): string[] =>
      !keys || keys.some((key) => (flag === "plist" ? plist : entitlements)[key])
        ? []
        : [`${symbol} needs ${what} for ${need.purpose}; put ${keys.join(" or ")} in --${flag}`];
    const entitlement = (keys: string[] | undefined, applies: boolean): string[] =>
      applies ? lack(keys, "an entitlement", "entitlements") : [];
    return [
      ...lack(need.usage, "a usage description", "plist"),
      ...entitlement(need.entitlement, true),
      ...entitlement(need.hardened, isHardened || isSandboxed),
      ...entitlement(need.sandboxed, isSandboxed),
    ];
  });
  return [...lacking, ...tooNew(uses, app.minimum)];
}

/** What does not work in a bare executable, a sentence each. */
export function unbundledWarnings(uses: readonly ApiUse[]): string[] {
  return needsOf(uses)
    .filter(({ need }) => need.bundle)
    .map(({ symbol }) => `${symbol} works only inside an app; make one with \`objcgo bundle\``);
}

function needsOf(uses: readonly ApiUse[]): { need: Need; symbol: string }[] {
  const used = new Set(uses.flatMap(({ symbol }) => [symbol, ownerOf(symbol)]));
  return NEEDS.flatMap((need) => {
    const symbol = need.symbols.find((each) => used.has(each));
    return symbol === undefined ? [] : [{ need, symbol }];
  });
}

function ownerOf(symbol: string): string {
  return /^[-+]\[(\w+)/.exec(symbol)?.[1] ?? symbol;
}

function tooNew(uses: readonly ApiUse[], minimum: string): string[] {
  const versions = new Map<string, string>();
  for (const { symbol, introduced = "" } of sortedBy([...uses], (use) => use.symbol)) {
    if (isSystemVersion(introduced) && packVersion(introduced) > packVersion(minimum)) {
      versions.set(symbol, introduced);
    }
  }
  const newest = [...versions].sort(([, a], [, b]) => packVersion(b) - packVersion(a));
  if (!newest[0]) return [];
  const named = newest.slice(0, MOST_NAMED).map(([symbol, version]) => `${symbol} (${version})`);
  if (newest.length > MOST_NAMED) named.push(count(newest.length - MOST_NAMED, "other"));
  return [
    `newer than the minimum, macOS ${minimum}: ${named.join(", ")}; ` +
      `give --min-macos ${newest[0][1]}, or check the version before each use`,
  ];
}
