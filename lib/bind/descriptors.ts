import { type Code, go, literal, type Name, qualified } from "../goapi";
import { memoize } from "../support/memoize";
import { Pool } from "./pool";

/** Names in the runtime's package for generated code. */
export const bridge = memoize((name) => qualified("bridge", name));

/** The static data from which the runtime finds, on first use, what a call needs. */
export class Descriptors {
  readonly pool: Pool;
  readonly library: Name;
  /** By signature, then selector. Every method asks, and a key of both would be hashed anew each time. */
  private readonly methods = new Map<string, Map<string, Name>>();

  constructor(packageName: string) {
    this.pool = new Pool(packageName);
    this.library = qualified(packageName, "library");
  }

  method(selector: string, signature: string): Name {
    let alike = this.methods.get(signature);
    if (!alike) this.methods.set(signature, (alike = new Map<string, Name>()));
    let name = alike.get(selector);
    if (!name) {
      const fields = go`Selector: ${literal(selector)}, Signature: ${literal(signature)}`;
      alike.set(selector, (name = this.add(`sel_${selector}`, "Method", fields)));
    }
    return name;
  }

  function(name: string, signature: string): Name {
    const fields = go`${this.inLibrary(name)}, Signature: ${literal(signature)}`;
    return this.pool.once(`(${name} ${signature}`, () =>
      this.add(`fn_${name}`, "Function", fields),
    );
  }

  variable(name: string): Name {
    return this.add(`sym_${name}`, "Variable", this.inLibrary(name));
  }

  signature(text: string): Name {
    return this.pool.once(text, () => {
      const spelt = text.replaceAll("@", "o").replace(/\{(\d+)[^}]*\}/g, "s$1");
      return this.add(`sig_${spelt}`, "Signature", go`Text: ${literal(text)}`);
    });
  }

  private inLibrary(name: string): Code {
    return go`Library: &${this.library}, Name: ${literal(name)}`;
  }

  private add(wanted: string, type: string, fields: Code): Name {
    const value = go`${bridge(type)}{${fields}}`;
    return this.pool.add(wanted, (name) => ({ kind: "var", name, value }));
  }
}
