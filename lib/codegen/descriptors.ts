import { sortedBy } from "../support/order";
import { freeName, qualified } from "../typing/names";
import { goString } from "./go-file";

/** Names in the runtime's package for generated code. */
export function bridge(name: string): string {
  return qualified("bridge", name);
}

/** Unexported declarations that are made when first needed, once each. */
export class Pool {
  private readonly names = new Map<string, string>();
  private readonly texts = new Map<string, string>();

  get(key: string): string | undefined {
    return this.names.get(key);
  }

  add(key: string, wanted: string, print: (name: string) => string): string {
    const name = freeName(wanted.replace(/[^A-Za-z0-9_]/g, "_"), (each) => this.texts.has(each));
    this.names.set(key, name);
    // Printing may add more to the pool, so the name is taken first.
    this.texts.set(name, "");
    this.texts.set(name, print(name));
    return name;
  }

  declarations(): string[] {
    return sortedBy(this.texts, ([name]) => name).map(([, text]) => text);
  }
}

/** The static data from which the runtime finds, on first use, what a call needs. */
export class Descriptors {
  readonly pool = new Pool();

  method(selector: string, signature: string): string {
    const key = `-${selector} ${signature}`;
    return (
      this.pool.get(key) ??
      this.add(
        key,
        `sel_${selector}`,
        "Method",
        `Selector: ${goString(selector)}, Signature: "${signature}"`,
      )
    );
  }

  function(name: string, signature: string): string {
    const key = `(${name} ${signature}`;
    const fields = `Library: &library, Name: ${goString(name)}, Signature: "${signature}"`;
    return this.pool.get(key) ?? this.add(key, `fn_${name}`, "Function", fields);
  }

  variable(name: string): string {
    return this.add(
      `&${name}`,
      `sym_${name}`,
      "Variable",
      `Library: &library, Name: ${goString(name)}`,
    );
  }

  signature(text: string): string {
    const spelt = text.replaceAll("@", "o").replace(/\{(\d+)[^}]*\}/g, "s$1");
    return this.pool.get(text) ?? this.add(text, `sig_${spelt}`, "Signature", `Text: "${text}"`);
  }

  private add(key: string, wanted: string, type: string, fields: string): string {
    return this.pool.add(key, wanted, (name) => `var ${name} = ${bridge(type)}{${fields}}\n`);
  }
}
