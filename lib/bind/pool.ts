import { type Declaration, type Name, qualified } from "../goapi";
import { sortedBy } from "../support/order";
import { freeName } from "../typing/names";

/** Unexported declarations that are made when first needed, once each. */
export class Pool {
  private readonly names = new Map<string, Name>();
  private readonly declared = new Map<string, Declaration | undefined>();

  constructor(private readonly packageName: string) {}

  get(key: string): Name | undefined {
    return this.names.get(key);
  }

  add(key: string, wanted: string, declare: (name: string) => Declaration): Name {
    const name = freeName(wanted.replace(/[^A-Za-z0-9_]/g, "_"), (each) => this.declared.has(each));
    const reference = qualified(this.packageName, name);
    this.names.set(key, reference);
    // Declaring it may add more to the pool, so the name is taken first.
    this.declared.set(name, undefined);
    this.declared.set(name, declare(name));
    return reference;
  }

  declarations(): Declaration[] {
    return sortedBy(this.declared, ([name]) => name).flatMap(([, each]) => each ?? []);
  }
}
