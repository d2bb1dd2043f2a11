import { readMentions } from "../../gosource";
import type { Item } from "../bindings";
import { INDEX_FILE } from "../index-format";
import { declaredMethods } from "../roots";
import { readProgram } from "../program";
import type { SourcePackage } from "../source-package";

/** Where the printed code uses something that its index does not list, or the index an unused import. */
export function indexFaults(packages: SourcePackage[]): { checked: number; faults: string[] } {
  const { bindings, files } = readProgram(packages);
  const items = [...bindings.values()].flatMap((home) => {
    const names = home.source.read(INDEX_FILE).match(/^[^\t\n]+(?=\t)/gm) ?? [];
    return names
      .map((name) => home.find(name)!)
      .flatMap((entry) => [...entry.declarations, ...entry.methods]);
  });
  const generatedMethods = new Set(items.map(({ name }) => name));
  for (const name of declaredMethods(files)) generatedMethods.delete(name);
  const faultsOf = (item: Item): string[] => {
    const { home, name, methods, handlers } = item.entry;
    const parts =
      item.kind === "interface"
        ? [item, ...methods.filter(({ file }) => file === item.file)]
        : [item, ...handlers.filter(({ file }) => file === item.file)];
    const uses = new Set(parts.flatMap((part) => part.uses.split(" ")));
    // Less the names that it declares: its own, and those of its members and fields.
    const text = home.textOf(item);
    const body = /^(?:type|interface)$/.test(item.kind)
      ? text.replace(/^\t\w+(?=\(| +[^ `])/gm, "")
      : text;
    const { bare, qualified, selected } = readMentions(body.replace(/\w+: /g, ""));
    const foreign = [...qualified].filter((word) =>
      Object.hasOwn(home.summary.imports, word.split(".")[0]),
    );
    const needed = [
      ...[...bare].filter((word) => home.find(word) && word !== name && word !== item.name),
      ...foreign.filter((word) => home.find(word)),
      ...[...selected]
        .filter((word) => generatedMethods.has(word) && text.includes(`.${word}(`))
        .filter((word) => !foreign.some((each) => each.endsWith(`.${word}`)))
        .map((word) => `.${word}`),
    ];
    const packagesIn = (words: Iterable<string>) =>
      [...new Set([...words].flatMap((word) => /^(\w+)\./.exec(word)?.[1] ?? []))].sort().join();
    const lacking = needed.filter((word) => !uses.has(word));
    if (packagesIn(uses) !== packagesIn(foreign)) lacking.push(`imports of ${packagesIn(foreign)}`);
    return lacking.map((word) => `${home.summary.package}.${name} ${item.name}: ${word}`);
  };
  const declarations = items.filter(({ kind }) => kind !== "member");
  return { checked: declarations.length, faults: declarations.flatMap(faultsOf) };
}
