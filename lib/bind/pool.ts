import { type Declaration, type Name, qualified } from "../goapi";
import { freeName } from "../typing/names";

/** Unexported declarations that are made when first needed, once each. */
export class Pool {
  private readonly names = new Map<string, Name>();
  private readonly declared = new Map<string, Declaration | undefined>();

  constructor(private readonly packageName: string) {}

  /** What `add` gave when this key was first asked for. */
  once(key: string, add: () => Name): Name {
    let name = this.names.get(key);
    if (!name) this.names.set(key, (name = add()));
    return name;
  }

  add(wanted: string, declare: (name: string) => Declaration): Name {
    const name = freeName(wanted.replace(/\W/g, "_"), (each) => this.declared.has(each));
    // Declaring it may add more to the pool, so the name is taken first.
    this.declared.set(name, undefined);
    this.declared.set(name, declare(name));
    return qualified(this.packageName, name);
  }

  declarations(): Declaration[] {
    return [...this.declared.keys()]
      .sort()
      .map((name) => this.declared.get(name))
      .filter((each) => each !== undefined);
  }
}
