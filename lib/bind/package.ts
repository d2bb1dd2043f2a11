import { type Declaration, type GoFile, type Name, qualified } from "../goapi";
import type { Imports } from "../link/imports";
import { namesOf } from "../link/type-names";
import type { Edition } from "../model/editions";
import type { Framework } from "../registry/framework";
import { append } from "../support/group-by";
import { GoTypes, type TypingContext } from "../typing/go-types";
import { Layouts } from "../typing/layout";
import { freeName, leafPackage, withoutPrefix, withPrefix } from "../typing/names";
import { ParameterNamer } from "../typing/parameter-names";
import { Resolver } from "../typing/resolver";
import { type TypeEntry, TypeTable } from "../typing/type-table";
import { AUTOMATIC_MEMORY } from "./automatic-memory";
import { Conversions } from "./conversions";
import { Descriptors } from "./descriptors";
import { FileNames } from "./file-names";
import type { HandWritten } from "./hand-written";
import { Confinement } from "./main-thread";
import { MANUAL_MEMORY } from "./manual-memory";
import type { MemoryPolicy } from "./memory";
import { bound, type Outcome, Outcomes } from "./outcomes";
import { Pool } from "./pool";

/** The Go package being bound: its view of types, the names taken, and what is declared so far. */
export class Package implements TypingContext {
  readonly types: TypeTable;
  readonly resolver: Resolver;
  readonly layouts: Layouts;
  readonly namer: ParameterNamer;
  readonly importPaths: Record<string, string>;
  /** Its own view of types. */
  readonly goTypes: GoTypes;
  readonly outcomes = new Outcomes();
  readonly fileNames = new FileNames();
  readonly descriptors: Descriptors;
  readonly conversions: Conversions;
  readonly memory: MemoryPolicy;
  /** What is declared after all that the database has, so that it takes no name from that. */
  readonly additions: (() => void)[] = [];

  private readonly packages: ReadonlyMap<string, string>;
  private readonly views: ReadonlyMap<string, GoTypes>;
  private readonly taken = new Set<string>();
  private readonly declarations = new Map<string, Declaration[]>();

  constructor(
    readonly framework: Framework,
    imports: Imports,
    readonly handWritten: HandWritten,
    importPath: string,
    readonly edition: Edition,
    readonly classes?: ReadonlySet<string>,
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
    this.descriptors = new Descriptors(framework.package);
    this.conversions = new Conversions(new Pool(framework.package), this.descriptors, this.memory);
    this.views = new Map(
      imports.scopes.map((scope) => [scope.framework, new GoTypes(scope, this)]),
    );
    this.goTypes = this.viewOf(framework.name);
    for (const entry of imports.types) {
      if (!this.owns(entry) || !entry.goName) continue;
      for (const name of namesOf(entry, entry.goName)) this.taken.add(name);
    }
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

  isTaken(name: string): boolean {
    return this.taken.has(name);
  }

  /** Takes a package-level name, or the nearest that is free. */
  claim(wanted: string): string {
    const name = freeName(wanted, (each) => this.taken.has(each));
    this.taken.add(name);
    return name;
  }

  /** Takes the Go name for a C name, which keeps its prefix if it would clash without. */
  claimFor(cName: string): string {
    const short = withoutPrefix(cName, this.framework.prefixes);
    return this.claim(this.taken.has(short) ? withPrefix(cName) : short);
  }

  isHandWritten(name: string): boolean {
    return this.handWritten.names.has(name);
  }

  /** For a symbol that cannot be generated: its binding, if a hand-written file has its name. */
  handWrittenFor(cName: string): Outcome | undefined {
    const name = withoutPrefix(cName, this.framework.prefixes);
    return this.isHandWritten(name) && !this.taken.has(name) ? bound(this.claim(name)) : undefined;
  }

  /** Adds a declaration, unless a hand-written file has it. */
  declare(file: string, declaration: Declaration): void {
    const receiver = declaration.kind === "func" && declaration.receiver;
    const isReplaced = receiver
      ? this.handWritten.hasMethod(receiver.type.name, declaration.name)
      : this.isHandWritten(declaration.name);
    if (!isReplaced) this.append(file, declaration);
  }

  append(file: string, declaration: Declaration): void {
    append(this.declarations, file, declaration);
  }

  files(): GoFile[] {
    return [...this.declarations].map(([stem, declarations]) => ({
      name: `${stem}.gen.go`,
      declarations,
    }));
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
