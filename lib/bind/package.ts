import { type Name, qualified } from "../goapi";
import type { Imports } from "../link/imports";
import type { Edition } from "../model/editions";
import type { Framework } from "../registry/framework";
import { GoTypes, type TypingContext } from "../typing/go-types";
import { Layouts } from "../typing/layout";
import { leafPackage } from "../typing/names";
import { ParameterNamer } from "../typing/parameter-names";
import { Resolver } from "../typing/resolver";
import { type TypeEntry, TypeTable } from "../typing/type-table";
import { AUTOMATIC_MEMORY } from "./automatic-memory";
import type { HandWritten } from "./hand-written";
import { Confinement } from "./main-thread";
import { MANUAL_MEMORY } from "./manual-memory";
import type { MemoryPolicy } from "./memory";

/** What is settled about a Go package before anything is bound. Binding changes none of it. */
export class Package implements TypingContext {
  readonly types: TypeTable;
  readonly resolver: Resolver;
  readonly layouts: Layouts;
  readonly namer: ParameterNamer;
  readonly importPaths: Readonly<Record<string, string>>;
  /** Its own view of types. */
  readonly goTypes: GoTypes;
  readonly memory: MemoryPolicy;

  private readonly packages: ReadonlyMap<string, string>;
  private readonly views: ReadonlyMap<string, GoTypes>;

  constructor(
    readonly framework: Framework,
    imports: Imports,
    readonly handWritten: HandWritten,
    importPath: string,
    readonly edition: Edition,
  ) {
    this.types = new TypeTable(imports.types);
    this.resolver = new Resolver(this.types, edition);
    this.memory = edition === 1 ? MANUAL_MEMORY : AUTOMATIC_MEMORY;
    this.layouts = new Layouts(this.resolver);
    this.packages = new Map(imports.packages);
    this.importPaths = importPathsOf(importPath, this.packages.values(), edition);
    // Only signatures mention context, so a parameter may have that name.
    const usedInBodies = Object.keys(this.importPaths).filter((name) => name !== "context");
    this.namer = new ParameterNamer(new Set(usedInBodies));
    this.views = new Map(
      imports.scopes.map((scope) => [scope.framework, new GoTypes(scope, this)]),
    );
    this.goTypes = this.viewOf(framework.name);
  }

  packageOf(framework: string): string {
    const name = this.packages.get(framework);
    if (name === undefined) throw new Error(`the link left out the package of ${framework}`);
    return name;
  }

  /** Types as another framework's package has them, which is how its methods are inherited. */
  viewOf(framework: string | undefined): GoTypes {
    return this.views.get(framework ?? "") ?? this.goTypes;
  }

  confinementOf(entry: TypeEntry | undefined): Confinement {
    return new Confinement(this.types, entry);
  }

  owns(entry: TypeEntry): boolean {
    return entry.framework === this.framework.name;
  }

  /** One of its own names, as code refers to it. */
  own(name: string): Name {
    return qualified(this.framework.package, name);
  }

  isHandWritten(name: string): boolean {
    return this.handWritten.names.has(name);
  }
}

function importPathsOf(
  root: string,
  packages: Iterable<string>,
  edition: Edition,
): Record<string, string> {
  const paths = new Map([
    ["unsafe", "unsafe"],
    ["objc", `${root}/objc`],
    ["bridge", `${root}/internal/bridge`],
  ]);
  if (edition === 2) for (const name of ["context", "reflect", "runtime"]) paths.set(name, name);
  for (const name of packages) {
    paths.set(name, `${root}/macos/${name}`);
    paths.set(leafPackage(name), `${root}/macos/${name}/${leafPackage(name)}`);
  }
  return Object.fromEntries(paths);
}
