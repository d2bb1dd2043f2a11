import type { Bindings, Entry } from "./bindings";
import { hasPointerMethods, MethodSets } from "./method-sets";
import type { Program, SourceFile } from "./program";
import { STANDARD_METHODS } from "./standard-methods";

/** What some files ask of the bindings. */
export interface Roots {
  entries: Set<Entry>;
  methods: Set<string>;
}

/** What the files spell out. They are not type-checked, so a method is known by its name alone. */
export function namedIn(files: readonly SourceFile[], { bindings }: Program): Roots {
  const seeing = files.filter(({ seesBindings }) => seesBindings);
  return {
    entries: new Set(
      seeing.flatMap((file) => resolve([...file.bare, ...file.qualified], file, bindings)),
    ),
    methods: new Set(seeing.flatMap(({ selected }) => [...selected])),
  };
}

/** What the program needs and does not spell out as a use. */
export function impliedBy(program: Program): Roots {
  const { bindings, files } = program;
  const seeing = files.filter(({ seesBindings }) => seesBindings);
  const effects = [...bindings.values()].flatMap((each) => [each.find("init"), each.find("_")]);
  return {
    entries: new Set(effects.flatMap((entry) => entry ?? [])),
    methods: new Set([
      // Any package may assert a value to an interface of its own.
      ...STANDARD_METHODS,
      ...files.flatMap(({ interfaceMethods }) => [...interfaceMethods]),
      // A type's own methods and fields hide those that it embeds.
      ...declaredMethods(seeing),
      ...seeing.flatMap(({ hidingFields }) => [...hidingFields]),
      ...methodsThatMayClash(seeing, bindings),
      ...methodsThatMayBeWrapped(seeing, bindings),
    ]),
  };
}

export function declaredMethods(files: readonly SourceFile[]): string[] {
  return files.flatMap(({ declared }) => declared.flatMap((name) => name.split(".").slice(1)));
}

/** The methods that any file declares, and those whose func a file may put in a delegate's field. */
export function answeredByHand(files: readonly SourceFile[]): Set<string> {
  const inside = files.filter(({ home }) => home);
  const names = inside.flatMap(({ bare, selected }) => [...bare, ...selected]);
  const fields = names.filter((name) => name.startsWith("_"));
  return new Set([...declaredMethods(files), ...fields.map((name) => name.slice(1))]);
}

/**
 * A struct that embeds two bound types has the methods of both, less those that clash. No index
 * has that method set, so the embedded types stay whole.
 */
function methodsThatMayClash(
  files: readonly SourceFile[],
  bindings: Program["bindings"],
): string[] {
  const embedding = files.filter(({ embeddings }) => embeddings.length > 0);
  const mayEmbed = new Set(embedding.flatMap(({ declared }) => declared));
  const clashes = embedding.some((file) => {
    const mayBeBound = (word: string): boolean =>
      mayEmbed.has(word.replace(/.*\./, "")) || resolve([word], file, bindings).length > 0;
    return file.embeddings.some((words) => words.filter(mayBeBound).length > 1);
  });
  if (!clashes) return [];
  const sets = new MethodSets();
  return embedding
    .flatMap((file) => resolve(file.embeddings.flat(), file, bindings))
    .flatMap((entry) => [...sets.of(entry, { pointer: true }).keys()]);
}

/**
 * `objc.WrapAsProtocol` asks a value for the methods of a protocol that only Objective-C's runtime
 * knows. The value may be a generated delegate, whose methods take a pointer, or embed any type.
 */
function methodsThatMayBeWrapped(
  files: readonly SourceFile[],
  bindings: Program["bindings"],
): string[] {
  const wraps = ({ bare, selected }: SourceFile): boolean =>
    [bare, selected].some((names) => names.has("WrapAsProtocol"));
  if (!files.some(wraps)) return [];
  const sets = new MethodSets();
  const types = files.flatMap((file) => [
    ...resolve([...file.bare, ...file.qualified], file, bindings).filter(hasPointerMethods),
    ...resolve(file.embeddings.flat(), file, bindings),
  ]);
  return types.flatMap((entry) => [...sets.of(entry, { pointer: true }).keys()]);
}

/** The generated declarations that each `Name` or `package.Name` may stand for in a file. */
function resolve(
  words: readonly string[],
  file: SourceFile,
  bindings: Program["bindings"],
): Entry[] {
  const scopes: [qualifier: string, Bindings][] = file.home ? [[".", file.home]] : [];
  for (const { path, name } of file.imports) {
    const imported = bindings.get(path);
    if (imported) scopes.push([name ?? imported.summary.package, imported]);
  }
  return scopes.flatMap(([qualifier, scope]) =>
    words.flatMap((word) => {
      const dot = word.indexOf(".");
      const isInScope = qualifier === (dot < 0 ? "." : word.slice(0, dot));
      return (isInScope && scope.find(word.slice(dot + 1))) || [];
    }),
  );
}
