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
import { BANNER, FilePrinter, type Printed } from "../print";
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
import { IndexLines } from "./index-lines";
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
  const lines = index.lines.sorted();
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
  const head = Buffer.from(`${BANNER}\n${JSON.stringify(summary)}\n`);
  return [
    ...printed.map(({ file, content }): [string, Buffer] => [`${folder}/${file}`, content]),
    [`${folder}/${INDEX_FILE}`, Buffer.concat([head, lines])],
  ];
}

/** Writes each `Row` as JSON when its declaration is printed. */
class IndexWriter {
  readonly imports = new Set<string>();
  readonly versions = new Set<string>();
  readonly lines = new IndexLines();

  constructor(
    private readonly packageName: string,
    private readonly importPaths: Api["importPaths"],
  ) {}

  add({ declaration, start, end, uses }: Printed, { declarations }: GoFile, file: number): void {
    const receiver = declaration.kind === "func" ? declaration.receiver : undefined;
    const owner = receiver ? receiver.type.name : declaration.name;
    const place = placeOf(
      kindOf(declaration),
      receiver ? declaration.name : "",
      file,
      start,
      end - start,
    );
    const origin = this.originOf(declaration);

    if (declaration.kind === "type") {
      const { type } = declaration;
      const embedded = usesIn(embeddedIn(declaration));
      this.addRow(
        owner,
        place,
        type.kind === "interface" ? embedded : uses,
        this.wordsFor(embedded),
        origin,
      );
      for (const { name, signature } of type.kind === "interface" ? type.methods : []) {
        this.addRow(
          owner,
          placeOf("member", name, file, 0, 0),
          usesIn(signature),
          typeHash(signature),
        );
      }
    } else if (declaration.kind === "var") {
      const isBound = (use: Use): boolean => this.isBound(use);
      const { handlers, rest } = splitHandlers(declaration, declarations, isBound);
      this.addRow(owner, place, handlers.length > 0 ? usesIn(rest) : uses, "", origin);
      for (const { name, label, cases, delegate, setter, has } of handlers) {
        this.addRow(
          owner,
          placeOf("handler", name, file, label, 0),
          usesIn(cases),
          `${delegate} ${setter} ${has}`,
        );
      }
    } else {
      const shape = receiver && declaration.kind === "func" ? typeHash(declaration.signature) : "";
      this.addRow(owner, place, uses, shape, origin);
    }
  }

  private addRow(
    owner: string,
    place: string,
    uses: readonly Use[],
    shape: string | number,
    origin = "",
  ): void {
    this.lines.add(owner, `${place},"${this.wordsFor(uses)}","${shape}"${origin}]`);
  }

  private wordsFor(uses: readonly Use[]): string {
    let words = "";
    for (let index = 0; index < uses.length; index++) {
      const use = uses[index] as Use;
      if (isRecent(use, uses, index)) continue;
      if (index > 0) words += " ";
      if (use.kind === "member") words += ".";
      else if (use.package && use.package !== this.packageName) {
        this.imports.add(use.package);
        words = `${words}${use.package}.`;
      }
      words += use.name;
    }
    return words;
  }

  /** The columns after `shape`. */
  private originOf({ origin }: Declaration): string {
    if (!origin) return "";
    if (!origin.introduced) return `,${quoted(origin.symbol)}`;
    this.versions.add(origin.introduced);
    return `,${quoted(origin.symbol)},${quoted(origin.introduced)}`;
  }

  private isBound(use: Use): boolean {
    if (use.kind === "member" || !use.package) return false;
    return use.package === this.packageName || !!this.importPaths[use.package]?.includes("/");
  }
}

/** A row up to its `uses`. Go's names need no escapes. */
function placeOf(
  kind: ItemKind,
  name: string,
  file: number,
  start: number,
  length: number,
): string {
  return `["${kind}","${name}",${file},${start},${length}`;
}

const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

function quoted(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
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
