import { append } from "../support/group-by";
import { wordsOf, type Entry, type Item } from "./bindings";

/**
 * What a program keeps, closed under use. A method's name is kept on every kept type and interface
 * or on none, so whatever satisfied an interface still does, and no dropped method uncovers a
 * promoted one.
 */
export class Kept {
  readonly entries = new Set<Entry>();
  readonly items = new Set<Item>();
  private readonly methodNames = new Set<string>();
  /** Methods of kept types whose names nothing has asked for yet. */
  private readonly waiting = new Map<string, Item[]>();
  private readonly pending: Item[] = [];

  constructor(private readonly keepsEveryMethod: boolean) {}

  hasMethod(name: string): boolean {
    return this.keepsEveryMethod || this.methodNames.has(name);
  }

  add(entries: Iterable<Entry>, methodNames: Iterable<string>): void {
    for (const entry of entries) this.addEntry(entry);
    for (const name of methodNames) this.addMethod(name);
    for (let item; (item = this.pending.pop());) {
      this.items.add(item);
      for (const word of wordsOf(item.uses)) {
        if (word.startsWith(".")) this.addMethod(word.slice(1));
        else this.addEntry(item.entry.home.find(word));
      }
    }
  }

  private addEntry(entry: Entry | undefined): void {
    if (!entry || this.entries.has(entry)) return;
    this.entries.add(entry);
    this.pending.push(...entry.declarations);
    for (const method of entry.methods) {
      if (this.hasMethod(method.name)) this.pending.push(method);
      else append(this.waiting, method.name, method);
    }
  }

  private addMethod(name: string): void {
    if (this.hasMethod(name)) return;
    this.methodNames.add(name);
    this.pending.push(...(this.waiting.get(name) ?? []));
  }
}
