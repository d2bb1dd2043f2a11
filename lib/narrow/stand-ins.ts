import { type Declaration, type Name, qualified, type Use, usesOf } from "../goapi";
import type { Imports } from "../link/imports";
import { classNames, protocolNames } from "../typing/names";

const OBJECT = qualified("objc", "Object");
const ANY_OBJECT = qualified("objc", "IObject");
const OBJECT_FROM = qualified("objc", "ObjectFrom");
const NO_PROTOCOL = qualified("bridge", "NoProtocol");

interface StandIn {
  name: Name;
  /** The C name of the class or protocol that is left out. */
  owner: string;
}

/** What the runtime has in place of each Go name of the classes and protocols that are left out. */
export class StandIns {
  private readonly byName = new Map<string, StandIn>();

  constructor(imports: Imports, kept: ReadonlySet<string>) {
    for (const { types, packages } of imports.amd64 ? [imports, imports.amd64] : [imports]) {
      const homes = new Map(packages);
      for (const { kind, name: owner, goName, framework = "" } of types) {
        if (!goName || kept.has(owner)) continue;
        for (const [own, name] of replacements(kind, goName))
          this.byName.set(`${homes.get(framework)}.${own}`, { name, owner });
      }
    }
  }

  /** The classes and protocols, of those left out, that some of the uses name. */
  ownersAmong(uses: readonly Use[]): string[] {
    return uses.flatMap((use) => (use.kind === "name" && this.find(use)?.owner) || []);
  }

  applyTo(declaration: Declaration): Declaration {
    const isAffected = this.ownersAmong(usesOf(declaration)).length > 0;
    return isAffected ? (this.replaceIn(declaration) as Declaration) : declaration;
  }

  private find({ package: home, name }: Name): StandIn | undefined {
    return this.byName.get(`${home}.${name}`);
  }

  /** Declarations are plain data, so this need not know where names may stand. */
  private replaceIn(data: unknown): unknown {
    if (typeof data !== "object" || data === null) return data;
    if (Array.isArray(data)) return data.map((each) => this.replaceIn(each));
    if ("kind" in data && data.kind === "name") return this.find(data as Name)?.name ?? data;
    return Object.fromEntries(
      Object.entries(data).map(([key, value]) => [key, this.replaceIn(value)]),
    );
  }
}

function replacements(kind: string, goName: string): [string, Name][] {
  if (kind === "class") {
    const names = classNames(goName);
    return [
      [goName, OBJECT],
      [names.interface, ANY_OBJECT],
      [names.from, OBJECT_FROM],
    ];
  }
  if (kind !== "protocol") return [];
  const names = protocolNames(goName);
  return [
    [names.wrapper, OBJECT],
    [names.interface, ANY_OBJECT],
    [names.from, OBJECT_FROM],
    [names.descriptor, NO_PROTOCOL],
  ];
}
