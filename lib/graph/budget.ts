import type { Edge } from "./graph";

/** Each framework is one more library to load, however few symbols it has. */
const SYMBOLS_PER_LIBRARY = 300;
/** A framework that this share of all frameworks uses is free to any that mentions it at all. */
const COMMON_SHARE = 1 / 3;
/** What a member with its true type is worth in any framework. */
const LEAST_SYMBOLS_PER_MEMBER = 250;
/** What an import would be worth if all of a framework needed it and nothing imported that. */
const SYMBOLS_FOR_ALL_MEMBERS = 1_000_000;

/** What imports cost and what they are worth, both in symbols to compile. */
export interface Budget {
  cost(importer: string, frameworks: readonly string[]): number;
  worth(importer: string, members: number): number;
}

/**
 * Ten members are a handful in AppKit but the point of AVKit, so a member counts by its share of
 * its framework. Whoever imports the framework pays too, so that is divided among them.
 */
export function budgetFor(edges: readonly Edge[], sizes: ReadonlyMap<string, number>): Budget {
  const userCounts = new Map<string, number>();
  for (const { to } of edges) userCounts.set(to, (userCounts.get(to) ?? 0) + 1);
  const users = (name: string): number => userCounts.get(name) ?? 0;
  const size = (name: string): number => sizes.get(name) ?? 0;
  const isFree = (importer: string, name: string): boolean =>
    users(name) > sizes.size * COMMON_SHARE &&
    edges.some(({ from, to }) => from === importer && to === name);
  return {
    cost: (importer, frameworks) =>
      frameworks
        .filter((name) => !isFree(importer, name))
        .reduce((sum, name) => sum + size(name) + SYMBOLS_PER_LIBRARY, 0),
    worth(importer, members) {
      const byShare = SYMBOLS_FOR_ALL_MEMBERS / Math.max(size(importer), 1) / (1 + users(importer));
      return members * Math.max(LEAST_SYMBOLS_PER_MEMBER, byShare);
    },
  };
}
