import { namesOf } from "../link/type-names";
import { freeName, withoutPrefix, withPrefix } from "../typing/names";
import { bound, type Outcome } from "./outcomes";
import type { Package } from "./package";

/** A package's top-level names. Whoever asks first gets one, and `bindArchitecture` says who that is. */
export class PackageNames {
  private readonly taken = new Set<string>();

  /** The link has named the types. */
  constructor(private readonly pkg: Package) {
    for (const entry of pkg.types.entries) {
      if (!pkg.owns(entry) || !entry.goName) continue;
      for (const name of namesOf(entry, entry.goName)) this.taken.add(name);
    }
  }

  readonly isTaken = (name: string): boolean => this.taken.has(name);

  /** Takes a name, or the nearest that is free. */
  readonly claim = (wanted: string): string => {
    const name = freeName(wanted, this.isTaken);
    this.taken.add(name);
    return name;
  };

  /** Takes the Go name for a C name, which keeps its prefix if it would clash without. */
  claimFor(cName: string): string {
    const short = withoutPrefix(cName, this.pkg.framework.prefixes);
    return this.claim(this.isTaken(short) ? withPrefix(cName) : short);
  }

  /** For a symbol that cannot be generated: its binding, if a hand-written file has its name. */
  claimHandWritten(cName: string): Outcome | undefined {
    const name = withoutPrefix(cName, this.pkg.framework.prefixes);
    return this.pkg.isHandWritten(name) && !this.isTaken(name)
      ? bound(this.claim(name))
      : undefined;
  }
}
