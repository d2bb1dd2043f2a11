import type { Imports } from "../link/imports";
import { namesOf } from "../link/type-names";
import type { Framework } from "../registry/framework";
import { append } from "../support/group-by";
import { GoTypes, type TypingContext } from "../typing/go-types";
import { Layouts } from "../typing/layout";
import { freeName, leafPackage, withoutPrefix, withPrefix } from "../typing/names";
import { ParameterNamer } from "../typing/parameter-names";
import { Resolver } from "../typing/resolver";
import { type TypeEntry, TypeTable } from "../typing/type-table";
import { Descriptors, Pool } from "./descriptors";
import { FileNames } from "./file-names";
import { goFile, type ImportPaths } from "./go-file";
import type { HandWritten } from "./hand-written";
import { bound, type Outcome, Outcomes } from "./outcomes";

/** The Go package being written, and what its emitters share. */
export class Package implements TypingContext {
  readonly types: TypeTable;
  readonly resolver: Resolver;
  readonly layouts: Layouts;
  readonly namer: ParameterNamer;
  readonly importPaths: ImportPaths;
  /** Its own view of types. */
  readonly goTypes: GoTypes;
  readonly outcomes = new Outcomes();
  readonly fileNames = new FileNames();
  readonly descriptors = new Descriptors();
  readonly conversions = new Pool();

  private readonly packages: ReadonlyMap<string, string>;
  private readonly views: ReadonlyMap<string, GoTypes>;
  private readonly taken = new Set<string>();
  private readonly declarations = new Map<string, string[]>();
  private readonly closed = new Map<string, string>();

  constructor(
    readonly framework: Framework,
    imports: Imports,
    readonly handWritten: HandWritten,
    importPath: string,
    readonly classes?: ReadonlySet<string>,
  ) {
    this.types = new TypeTable(imports.types);
    this.resolver = new Resolver(this.types);
    this.layouts = new Layouts(this.resolver);
    this.packages = new Map(imports.packages);
    this.importPaths = importPathsOf(importPath, this.packages.values());
    this.namer = new ParameterNamer(new Set(this.importPaths.keys()));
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

  owns(entry: TypeEntry): boolean {
    return entry.framework === this.framework.name;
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

  /** Adds the declaration of a name, unless a hand-written file has it. */
  declare(file: string, name: string, text: string): void {
    if (!this.handWritten.names.has(name)) this.append(file, text);
  }

  declareMethod(file: string, type: string, name: string, text: string): void {
    if (!this.handWritten.hasMethod(type, name)) this.append(file, text);
  }

  append(file: string, text: string): void {
    append(this.declarations, file, text);
  }

  /** Closing a file as soon as it is whole lets its many pieces die young, which spares the collector. */
  close(file: string): void {
    const declarations = this.declarations.get(file);
    if (!declarations) return;
    this.closed.set(
      `${file}.gen.go`,
      goFile(this.framework.package, declarations, this.importPaths),
    );
    this.declarations.delete(file);
  }

  files(): Map<string, string> {
    for (const file of this.declarations.keys()) this.close(file);
    return this.closed;
  }
}

function importPathsOf(root: string, packages: Iterable<string>): ImportPaths {
  const paths = new Map([
    ["unsafe", "unsafe"],
    ["objc", `${root}/objc`],
    ["bridge", `${root}/internal/bridge`],
  ]);
  for (const name of packages) {
    paths.set(name, `${root}/macos/${name}`);
    paths.set(leafPackage(name), `${root}/macos/${name}/${leafPackage(name)}`);
  }
  return paths;
}
