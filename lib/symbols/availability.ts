import type { PlatformRecord, SymbolRecord } from "./record";

const isMacos = ({ Name }: PlatformRecord): boolean => /^(?:macos|macosx|os x)$/i.test(Name);
const isCatalyst = ({ Name }: PlatformRecord): boolean => /^mac ?catalyst$/i.test(Name);
/** Pages list the version of a tool among the platforms. */
const isTool = ({ Name }: PlatformRecord): boolean => /^(?:xcode|swift)/i.test(Name);

/**
 * Whether a record itself says that it is on macOS; undefined if it does not say. `Platforms` wins,
 * since pages print a `macos` declaration even for what macOS marks unavailable.
 */
export function statedOnMacos(
  record: SymbolRecord,
  isMacOnlyModule: (title: string) => boolean,
): boolean | undefined {
  if (record.Platforms?.some(isMacos)) return true;
  const platforms = record.Platforms?.filter((platform) => !isTool(platform));
  if (platforms?.length) {
    // A page shared with an iOS module may list only that module's platforms. Mac Catalyst alone is
    // no such case: a Mac module does have members for Catalyst only.
    return !platforms.every(isCatalyst) && (record.Modules?.some(isMacOnlyModule) ?? false);
  }
  if (!record.Declarations || record.Declaration !== undefined) return undefined;
  return "macos" in record.Declarations;
}

/** Whether a `Framework` record is of a module that exists on Macs and nowhere else. */
export function isMacOnly({ Platforms = [] }: SymbolRecord): boolean {
  return Platforms.some(isMacos) && Platforms.every((p) => isMacos(p) || isCatalyst(p));
}

/** The macOS declaration, or failing that the one most like it. */
export function macosDeclaration({ Declaration, Declarations }: SymbolRecord): string | undefined {
  if (!Declarations) return Declaration;
  const { macos, "mac catalyst": catalyst } = Declarations;
  return macos ?? Declaration ?? catalyst ?? Object.values(Declarations)[0];
}
