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
  /** Handlers of kept tables that nothing can answer yet, by each method that would. */
  private readonly unanswered = new Map<string, Item[]>();

  /** `handWritten` has the methods that a value may have without any generated type's help. */
  constructor(
    private readonly keepsEveryMethod: boolean,
    private readonly handWritten: ReadonlySet<string>,
  ) {}

  hasMethod(name: string): boolean {
    return this.keepsEveryMethod || this.methodNames.has(name);
  }

  add(entries: Iterable<Entry>, methodNames: Iterable<string>): void {
    for (const entry of entries) this.addEntry(entry);
    for (const name of methodNames) this.addMethod(name);
    for (let item; (item = this.pending.pop());) {
      if (this.items.has(item)) continue;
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
    for (const handler of entry.handlers) this.addHandler(handler);
    for (const method of entry.methods) {
      if (this.hasMethod(method.name)) this.pending.push(method);
      else append(this.waiting, method.name, method);
      for (const handler of this.unanswered.get(method.name) ?? []) {
        if (answers(method, handler)) this.pending.push(handler);
      }
    }
  }

  private addHandler(handler: Item): void {
    const { name, shape } = handler;
    // With a table's own `Invoke` or `Lookup`, a program can reach a handler without asking first.
    const names = [name, ...wordsOf(shape).slice(1), "Invoke", "Lookup"];
    const mayBeAnswered =
      this.handWritten.has(name) ||
      names.some((each) => this.hasMethod(each)) ||
      this.waiting.get(name)?.some((method) => answers(method, handler));
    if (mayBeAnswered) this.pending.push(handler);
    else for (const each of names) append(this.unanswered, each, handler);
  }

  private addMethod(name: string): void {
    if (this.hasMethod(name)) return;
    this.methodNames.add(name);
    this.pending.push(...(this.waiting.get(name) ?? []), ...(this.unanswered.get(name) ?? []));
  }
}

/** Any type may be embedded in a delegate. The protocol's own struct answers only what was set. */
function answers(method: Item, { entry, name, shape }: Item): boolean {
  const isOwnStruct = method.entry.home === entry.home && method.entry.name === wordsOf(shape)[0];
  return method.name === name && !isOwnStruct;
}
