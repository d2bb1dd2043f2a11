import { type AstNode, childOf, childrenOf } from "../../clang";
import { sortedBy } from "../../support";
import type { PlatformRecord } from "../../symbols/record";

export interface Availability {
  /** Absent where the header says nothing of any platform. */
  platforms?: PlatformRecord[];
  /** These are about macOS. */
  unavailable: boolean;
  deprecated: boolean;
  /** What the header says to do instead. */
  advice?: string;
}

const PLATFORM_NAMES = new Map([
  ["macos", "macOS"],
  ["ios", "iOS"],
  ["maccatalyst", "Mac Catalyst"],
  ["tvos", "tvOS"],
  ["watchos", "watchOS"],
  ["xros", "visionOS"],
  ["visionos", "visionOS"],
  ["driverkit", "DriverKit"],
]);

/** `API_TO_BE_DEPRECATED`: some day, not yet. */
const DISTANT_FUTURE = 100000;

interface Clause {
  platform: string;
  introduced?: string;
  deprecated?: string;
  unavailable: boolean;
  advice?: string;
}

const RELEVANT = new Set(["AvailabilityAttr", "DeprecatedAttr", "UnavailableAttr"]);

/** `nodes` are a declaration, then what it is in: its class, category, protocol or enum. */
export type AvailabilityReader = (nodes: readonly AstNode[]) => Availability;

/** It remembers its answers, since an SDK repeats a few hundred of them for all its symbols. */
export function availabilityReader(): AvailabilityReader {
  const answers = new Map<string, Availability>();
  const outerKeys = new Map<AstNode, string>();
  const keyOf = (node: AstNode, depth: number): string => {
    let key = depth > 0 ? outerKeys.get(node) : undefined;
    if (key !== undefined) return key;
    key = "";
    for (const { kind, text } of node.children) if (RELEVANT.has(kind)) key += `${kind} ${text}\n`;
    if (depth > 0) outerKeys.set(node, key);
    return key;
  };
  return (nodes) => {
    const key = nodes.map(keyOf).join("\0");
    let answer = answers.get(key);
    if (!answer) answers.set(key, (answer = combine(nodes)));
    return answer;
  };
}

function combine(nodes: readonly AstNode[]): Availability {
  const clauses = new Map<string, Clause>();
  for (const clause of nodes.toReversed().flatMap(clausesOf)) {
    const outer = clauses.get(clause.platform);
    clauses.set(clause.platform, {
      platform: clause.platform,
      introduced: clause.introduced ?? outer?.introduced,
      deprecated: clause.deprecated ?? outer?.deprecated,
      unavailable: clause.unavailable || outer?.unavailable === true,
      advice: clause.advice ?? outer?.advice,
    });
  }
  // To name only other platforms is not to exclude macOS.
  if (clauses.size > 0 && !clauses.has("macOS")) {
    clauses.set("macOS", { platform: "macOS", unavailable: false });
  }
  const macos = clauses.get("macOS");
  const deprecation = nodes.map((node) => childOf(node, "DeprecatedAttr")).find(Boolean);
  const platforms = sortedBy(clauses.values(), (clause) => clause.platform)
    .filter((clause) => !clause.unavailable)
    .map(platformRecord);
  return {
    platforms: platforms.length > 0 ? platforms : undefined,
    unavailable: macos?.unavailable || nodes.some((node) => childOf(node, "UnavailableAttr")),
    deprecated: macos?.deprecated !== undefined || deprecation !== undefined,
    advice: macos?.advice ?? (deprecation && adviceIn(deprecation.text)),
  };
}

function clausesOf(node: AstNode): Clause[] {
  return childrenOf(node, "AvailabilityAttr").flatMap(({ text }) => clauseOf(text) ?? []);
}

function clauseOf(text: string): Clause | undefined {
  const [, name = "", introduced, deprecated, obsoleted, unavailable] =
    /(\w+) ([\d._]+) ([\d._]+) ([\d._]+) (Unavailable )?"/.exec(text) ?? [];
  const platform = PLATFORM_NAMES.get(name);
  if (platform === undefined) return undefined;
  const since = version(deprecated) ?? version(obsoleted);
  return {
    platform,
    introduced: version(introduced),
    deprecated: since,
    unavailable: unavailable !== undefined,
    advice: since === undefined ? undefined : adviceIn(text),
  };
}

function version(text = "0"): string | undefined {
  const major = parseInt(text);
  if (major === 0 || major >= DISTANT_FUTURE) return undefined;
  return /[._]/.test(text) ? text.replaceAll("_", ".") : `${text}.0`;
}

/** An attribute ends with its message and its replacement, quoted but not escaped. */
function adviceIn(text: string): string | undefined {
  const [, message, replacement] = /"(.*?)"(?: Strict)? "([^"]*)"(?: \d+| *$)/.exec(text) ?? [];
  return message?.replace(/ +/g, " ") || (replacement ? `Use ${replacement}.` : undefined);
}

function platformRecord({ platform, introduced, deprecated }: Clause): PlatformRecord {
  return {
    Name: platform,
    ...(introduced && { IntroducedAt: introduced }),
    ...(deprecated && { Deprecated: true, DeprecatedAt: deprecated }),
  };
}
