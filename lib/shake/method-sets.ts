import { wordsOf, type Entry, type Item } from "./bindings";

export type MethodSet = ReadonlyMap<string, Item>;

/** The generated methods of each type in the full API, on one architecture. */
export class MethodSets {
  private readonly known = [new Map<Entry, MethodSet>(), new Map<Entry, MethodSet>()] as const;

  /** With no architecture, those of any. */
  constructor(private readonly architecture?: string) {}

  of(entry: Entry, { pointer = false } = {}): MethodSet {
    const known = this.known[pointer ? 1 : 0];
    let methods = known.get(entry);
    if (!methods) known.set(entry, (methods = this.collect(entry, pointer)));
    return methods;
  }

  /** The type's, and its pointer's if that has more. */
  variantsOf(entry: Entry): MethodSet[] {
    const ofValue = this.of(entry);
    return hasPointerMethods(entry) ? [ofValue, this.of(entry, { pointer: true })] : [ofValue];
  }

  private collect(entry: Entry, pointer: boolean): MethodSet {
    const methods = new Map<string, Item>();
    for (const { kind, shape } of entry.declarations.filter((item) => this.exists(item))) {
      for (const word of wordsOf(shape)) {
        const embedded = entry.home.find(word);
        for (const [name, item] of embedded ? this.of(embedded, { pointer }) : []) {
          methods.set(name, item);
        }
        // An embedded type is a field too, which hides a method of its name.
        if (kind === "type") methods.delete(word.slice(word.indexOf(".") + 1));
      }
    }
    for (const item of entry.methods.filter((each) => this.exists(each))) {
      if (item.kind === "pointerMethod" && !pointer) methods.delete(item.name);
      else methods.set(item.name, item);
    }
    return methods;
  }

  private exists(item: Item): boolean {
    if (!this.architecture) return true;
    return ["", this.architecture].includes(item.entry.home.architectureOf(item));
  }
}

export function hasPointerMethods({ home, declarations, methods }: Entry): boolean {
  if (methods.some(({ kind }) => kind === "pointerMethod")) return true;
  const embedded = declarations.flatMap(({ shape }) => wordsOf(shape));
  return embedded.flatMap((word) => home.find(word) ?? []).some(hasPointerMethods);
}
