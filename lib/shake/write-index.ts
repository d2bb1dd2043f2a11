import {
  usesIn,
  type Api,
  type Code,
  type Declaration,
  type GoFile,
  type GoPackage,
  type TypeDeclaration,
  type Use,
} from "../goapi";
import { BANNER, FilePrinter, type Printed, Utf8Text } from "../print";
import { sortedBy } from "../support/order";
import { splitHandlers } from "./handlers";
import {
  checksum,
  INDEX_FILE,
  INDEX_FORMAT,
  newestVersion,
  type ItemKind,
  type Summary,
} from "./index-format";
import { typeHash } from "./type-hash";

/** A word may be repeated, and looking back this far removes nearly all that would be. */
const RECENT_WORDS = 24;

/** The files of a package and their index, by path from `macos/`. */
export function printIndexedPackage(
  { name, folder, files }: GoPackage,
  importPaths: Api["importPaths"],
): [path: string, content: Buffer][] {
  const printer = new FilePrinter(name, importPaths);
  const index = new IndexWriter(name, importPaths);
  const printed = files.map((file, number) => ({
    file: file.name,
    ...printer.print(file, (each) => index.add(each, file, number)),
  }));
  const lines = index.lines();
  const summary: Summary = {
    format: INDEX_FORMAT,
    package: name,
    framework: folder.replace(/\/.*/, ""),
    imports: Object.fromEntries(
      sortedBy(Object.entries(importPaths), ([each]) => each).filter(([each]) =>
        index.imports.has(each),
      ),
    ),
    files: printed.map(({ file, content, head }) => [
      file,
      content.length,
      checksum(content),
      head,
    ]),
    length: lines.length,
    newest: newestVersion(index.versions),
  };
  return [
    ...printed.map(({ file, content }): [string, Buffer] => [`${folder}/${file}`, content]),
    [`${folder}/${INDEX_FILE}`, lines.take(`${BANNER}\n${JSON.stringify(summary)}\n`)],
  ];
}

/** Neighbouring rows of one top-level name, as a range of the text that has all the rows. */
interface Run {
  owner: string;
  start: number;
  end: number;
}

/** Writes each `Row` as JSON when its declaration is printed, and sorts them at the end. */
class IndexWriter {
  readonly imports = new Set<string>();
  readonly versions = new Set<string>();
  private readonly rows = new Utf8Text();
  private readonly runs: Run[] = [];

  constructor(
    private readonly packageName: string,
    private readonly importPaths: Api["importPaths"],
  ) {}

  add(printed: Printed, { declarations }: GoFile, file: number): void {
    const { declaration, start, end, uses } = printed;
    const receiver = declaration.kind === "func" ? declaration.receiver : undefined;
    const run = this.runOf(receiver ? receiver.type.name : declaration.name);
    const { rows } = this;
    this.open(kindOf(declaration), receiver ? declaration.name : "", file, start, end - start);

    if (declaration.kind === "type") this.addType(declaration, uses, file);
    else if (declaration.kind === "var") {
      const isBound = (use: Use): boolean => this.isBound(use);
      const { handlers, rest } = splitHandlers(declaration, declarations, isBound);
      this.addWords(handlers.length > 0 ? usesIn(rest) : uses);
      this.close(declaration);
      for (const { name, label, cases, delegate, setter, has } of handlers) {
        this.open("handler", name, file, label, 0);
        this.addWords(usesIn(cases));
        rows.add(`${delegate} ${setter} ${has}`);
        this.close();
      }
    } else {
      this.addWords(uses);
      if (receiver && declaration.kind === "func") rows.addNumber(typeHash(declaration.signature));
      this.close(declaration);
    }
    run.end = rows.length;
  }

  lines(): Utf8Text {
    const lines = new Utf8Text();
    let previous: string | undefined;
    for (const { owner, start, end } of sortedBy(this.runs, (run) => run.owner)) {
      if (owner !== previous) {
        if (previous !== undefined) lines.add("]\n");
        lines.add(owner);
        lines.add("\t[");
      }
      // Each row starts with a comma.
      lines.addPart(this.rows, owner === previous ? start : start + 1, end);
      previous = owner;
    }
    if (previous !== undefined) lines.add("]\n");
    return lines;
  }

  private runOf(owner: string): Run {
    const last = this.runs.at(-1);
    if (last?.owner === owner) return last;
    const run = { owner, start: this.rows.length, end: 0 };
    this.runs.push(run);
    return run;
  }

  private addType(declaration: TypeDeclaration, uses: readonly Use[], file: number): void {
    const { type } = declaration;
    const embedded = usesIn(embeddedIn(declaration));
    this.addWords(type.kind === "interface" ? embedded : uses);
    this.addWords(embedded, "");
    this.close(declaration);
    if (type.kind !== "interface") return;
    for (const { name, signature } of type.methods) {
      this.open("member", name, file, 0, 0);
      this.addWords(usesIn(signature));
      this.rows.addNumber(typeHash(signature));
      this.close();
    }
  }

  /** A row up to its `uses`. Go's names need no escapes. */
  private open(kind: ItemKind, name: string, file: number, start: number, length: number): void {
    const { rows } = this;
    rows.add(',["');
    rows.add(kind);
    rows.add('","');
    rows.add(name);
    rows.add('",');
    rows.addNumber(file);
    rows.add(",");
    rows.addNumber(start);
    rows.add(",");
    rows.addNumber(length);
    rows.add(',"');
  }

  private addWords(uses: readonly Use[], ending = '","'): void {
    const { rows } = this;
    for (let index = 0; index < uses.length; index++) {
      const use = uses[index] as Use;
      if (isRecent(use, uses, index)) continue;
      if (index > 0) rows.add(" ");
      if (use.kind === "member") rows.add(".");
      else if (use.package && use.package !== this.packageName) {
        this.imports.add(use.package);
        rows.add(use.package);
        rows.add(".");
      }
      rows.add(use.name);
    }
    rows.add(ending);
  }

  /** A row from the end of its `shape`. */
  private close(declaration?: Declaration): void {
    const { rows } = this;
    const origin = declaration?.origin;
    if (!origin) return rows.add('"]');
    rows.add('",');
    rows.addJson(origin.symbol);
    if (origin.introduced) {
      this.versions.add(origin.introduced);
      rows.add(",");
      rows.addJson(origin.introduced);
    }
    rows.add("]");
  }

  private isBound(use: Use): boolean {
    if (use.kind === "member" || !use.package) return false;
    return use.package === this.packageName || !!this.importPaths[use.package]?.includes("/");
  }
}

function kindOf(declaration: Declaration): ItemKind {
  if (declaration.kind === "type")
    return declaration.type.kind === "interface" ? "interface" : "type";
  if (declaration.kind !== "func" || !declaration.receiver) return declaration.kind;
  return declaration.receiver.pointer ? "pointerMethod" : "method";
}

function isRecent(use: Use, uses: readonly Use[], index: number): boolean {
  for (let at = Math.max(0, index - RECENT_WORDS); at < index; at++) {
    const other = uses[at] as Use;
    if (other === use || (other.name === use.name && homeOf(other) === homeOf(use))) return true;
  }
  return false;
}

function homeOf(use: Use): string | undefined {
  return use.kind === "name" ? use.package : undefined;
}

function embeddedIn({ type }: TypeDeclaration): Code {
  if (type.kind !== "struct") return type.kind === "interface" ? type.embedded : [];
  return [type.embedded, type.fields.flatMap((field) => (field.name ? [] : field.type))];
}
