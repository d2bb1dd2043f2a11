import type { PlatformRecord, SymbolRecord } from "./record";

/** A tree with one edge a value, which finds an equal list without building a key for it. */
interface Trie<T> {
  next: Map<unknown, Trie<T>>;
  list?: T;
}

/**
 * Returns a function that makes records share their equal lists, headings and parents. A database
 * has few distinct ones, and the copies would be half of its memory.
 */
export function listSharer(): (record: SymbolRecord) => SymbolRecord {
  const platforms: Trie<PlatformRecord[]> = { next: new Map() };
  const modules: Trie<string[]> = { next: new Map() };
  const words = new Map<string, string>();
  const shared = (word: string): string => words.get(word) ?? (words.set(word, word), word);
  return (record) => {
    if (record.Type) record.Type = shared(record.Type);
    if (record.Parent) record.Parent = shared(record.Parent);
    if (record.Platforms) {
      let node = platforms;
      for (const { Name, IntroducedAt, Deprecated, DeprecatedAt } of record.Platforms) {
        node = step(step(step(step(node, Name), IntroducedAt), Deprecated), DeprecatedAt);
      }
      record.Platforms = node.list ??= record.Platforms;
    }
    if (record.Modules)
      record.Modules = record.Modules.reduce(step, modules).list ??= record.Modules;
    return record;
  };
}

function step<T>(node: Trie<T>, value: unknown): Trie<T> {
  let child = node.next.get(value);
  if (!child) node.next.set(value, (child = { next: new Map() }));
  return child;
}
