import { type Code, go, literal, type Name, qualified } from "../goapi";
import { Pool } from "./pool";

/** Names in the runtime's package for generated code. */
export function bridge(name: string): Name {
  return qualified("bridge", name);
}

/** The static data from which the runtime finds, on first use, what a call needs. */
export class Descriptors {
  readonly pool: Pool;
  readonly library: Name;

  constructor(packageName: string) {
    this.pool = new Pool(packageName);
    this.library = qualified(packageName, "library");
  }

  method(selector: string, signature: string): Name {
    const key = `-${selector} ${signature}`;
    return (
      this.pool.get(key) ??
      this.add(
        key,
        `sel_${selector}`,
        "Method",
        go`Selector: ${literal(selector)}, Signature: ${literal(signature)}`,
      )
    );
  }

  function(name: string, signature: string): Name {
    const key = `(${name} ${signature}`;
    const fields = go`${this.inLibrary(name)}, Signature: ${literal(signature)}`;
    return this.pool.get(key) ?? this.add(key, `fn_${name}`, "Function", fields);
  }

  variable(name: string): Name {
    return this.add(`&${name}`, `sym_${name}`, "Variable", this.inLibrary(name));
  }

  signature(text: string): Name {
    const spelt = text.replaceAll("@", "o").replace(/\{(\d+)[^}]*\}/g, "s$1");
    return (
      this.pool.get(text) ?? this.add(text, `sig_${spelt}`, "Signature", go`Text: ${literal(text)}`)
    );
  }

  private inLibrary(name: string): Code {
    return go`Library: &${this.library}, Name: ${literal(name)}`;
  }

  private add(key: string, wanted: string, type: string, fields: Code): Name {
    const value = go`${bridge(type)}{${fields}}`;
    return this.pool.add(key, wanted, (name) => ({ kind: "var", name, value }));
  }
}
