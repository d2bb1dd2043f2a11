import type { PlatformRecord, SymbolRecord } from "./record";
import { packSystems } from "./systems";

const isMacos = ({ Name }: PlatformRecord): boolean => /^(?:macos|macosx|os x)$/i.test(Name);
const isCatalyst = ({ Name }: PlatformRecord): boolean => /^mac ?catalyst$/i.test(Name);
/** Pages list the version of a tool among the platforms. */
const isTool = ({ Name }: PlatformRecord): boolean => /^(?:xcode|swift)/i.test(Name);

interface PlatformFacts {
  /** Undefined if macOS is not listed. */
  macos: PlatformRecord[] | undefined;
  elsewhere: string;
  listsSystems: boolean;
  isCatalystOnly: boolean;
}

/** Records share their lists, so there are few to look into. */
const knownFacts = new WeakMap<readonly PlatformRecord[], PlatformFacts>();
const NO_PLATFORMS: readonly PlatformRecord[] = [];

function factsOf(platforms = NO_PLATFORMS): PlatformFacts {
  let facts = knownFacts.get(platforms);
  if (!facts) {
    const systems = platforms.filter((platform) => !isTool(platform));
    facts = {
      macos: systems.some(isMacos) ? systems.filter(isMacos) : undefined,
      elsewhere: packSystems(systems.filter((system) => !isMacos(system))),
      listsSystems: systems.length > 0,
      isCatalystOnly: systems.every(isCatalyst),
    };
    knownFacts.set(platforms, facts);
  }
  return facts;
}

/** What a record's `Platforms` say of Apple's other systems, packed. */
export function otherSystems({ Platforms }: SymbolRecord): string {
  return factsOf(Platforms).elsewhere;
}

/** What a record's `Platforms` say of macOS. */
export function macosPlatforms({ Platforms }: SymbolRecord): PlatformRecord[] | undefined {
  return factsOf(Platforms).macos;
}

/**
 * Whether a record itself says that it is on macOS; undefined if it does not say. `Platforms` wins,
 * since pages print a `macos` declaration even for what macOS marks unavailable.
 */
export function statedOnMacos(
  record: SymbolRecord,
  isMacOnlyModule: (title: string) => boolean,
): boolean | undefined {
  const { macos, listsSystems, isCatalystOnly } = factsOf(record.Platforms);
  if (macos) return true;
  if (listsSystems) {
    // A page shared with an iOS module may list only that module's platforms. Mac Catalyst alone is
    // no such case: a Mac module does have members for Catalyst only.
    return !isCatalystOnly && (record.Modules?.some(isMacOnlyModule) ?? false);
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
