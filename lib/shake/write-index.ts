import {
  declarationsOf,
  typeKey,
  visitUses,
  usesOf,
  type Api,
  type Code,
  type Declaration,
  type FuncType,
  type GoPackage,
  type TypeDeclaration,
  type Use,
  type VarDeclaration,
} from "../goapi";
import { BANNER, printFile, type Span } from "../print";
import { sortedBy } from "../support/order";
import { splitHandlers } from "./handlers";
import {
  checksum,
  INDEX_FILE,
  INDEX_FORMAT,
  newestVersion,
  type ItemKind,
  type Row,
  type Summary,
} from "./index-format";

/** The files of a package and their index, by path from `macos/`. */
export function printIndexedPackage(
  goPackage: GoPackage,
  importPaths: Api["importPaths"],
): [path: string, text: string][] {
  const { name, folder, files } = goPackage;
  const index = new IndexWriter(name, importPaths);
  const printed = files.map((file, number): [string, string] => {
    const spans = new Map<Declaration, Span>();
    const text = printFile(name, file, importPaths, spans);
    for (const [declaration, span] of spans) {
      if (declaration.kind !== "var") index.add(declaration, number, span);
      else index.addVariable(declaration, number, span, file.declarations);
    }
    return [file.name, text];
  });
  const lines = index.text();
  const summary: Summary = {
    format: INDEX_FORMAT,
    package: name,
    framework: folder.replace(/\/.*/, ""),
    imports: Object.fromEntries(
      sortedBy(Object.entries(importPaths), ([each]) => each).filter(([each]) =>
        index.imports.has(each),
      ),
    ),
    files: printed.map(([file, text]) => [file, Buffer.byteLength(text), checksum(text)]),
    length: Buffer.byteLength(lines),
    newest: newestVersion(declarationsOf(goPackage).map(({ origin }) => origin?.introduced)),
  };
  printed.push([INDEX_FILE, `${BANNER}\n${JSON.stringify(summary)}\n${lines}`]);
  return printed.map(([file, text]) => [`${folder}/${file}`, text]);
}

class IndexWriter {
  readonly imports = new Set<string>();
  private readonly lines = new Map<string, Row[]>();

  constructor(
    private readonly packageName: string,
    private readonly importPaths: Api["importPaths"],
  ) {}

  add(declaration: Declaration, file: number, { start, end }: Span): void {
    const { name, origin } = declaration;
    const receiver = declaration.kind === "func" ? declaration.receiver : undefined;
    const owner = receiver?.type.name ?? name;
    const rows = this.lines.get(owner) ?? [];
    this.lines.set(owner, rows);

    const [kind, uses, shape] = this.describe(declaration);
    const row: Row = [kind, receiver ? name : "", file, start, end - start, uses, shape];
    if (origin) row.push(origin.symbol);
    if (origin?.introduced) row.push(origin.introduced);
    rows.push(row);
    if (declaration.kind !== "type" || declaration.type.kind !== "interface") return;
    for (const { name, signature } of declaration.type.methods) {
      rows.push(["member", name, file, 0, 0, this.usesIn(signature), signatureKey(signature)]);
    }
  }

  addVariable(
    variable: VarDeclaration,
    file: number,
    span: Span,
    neighbours: readonly Declaration[],
  ): void {
    const { handlers, rest } = splitHandlers(variable, neighbours, (use) => this.isBound(use));
    this.add({ ...variable, value: rest }, file, span);
    for (const { name, label, cases, delegate, setter, has } of handlers) {
      const row: Row = [
        "handler",
        name,
        file,
        label,
        0,
        this.usesIn(cases),
        `${delegate} ${setter} ${has}`,
      ];
      this.lines.get(variable.name)?.push(row);
    }
  }

  text(): string {
    return sortedBy(this.lines, ([name]) => name)
      .map(([name, rows]) => `${name}\t${JSON.stringify(rows)}\n`)
      .join("");
  }

  private describe(declaration: Declaration): [kind: ItemKind, uses: string, shape: string] {
    if (declaration.kind === "type") {
      const embedded = this.usesIn(embeddedIn(declaration));
      if (declaration.type.kind === "interface") return ["interface", embedded, embedded];
      return ["type", this.words(usesOf(declaration)), embedded];
    }
    const uses = this.words(usesOf(declaration));
    if (declaration.kind !== "func" || !declaration.receiver) return [declaration.kind, uses, ""];
    const kind = declaration.receiver.pointer ? "pointerMethod" : "method";
    return [kind, uses, signatureKey(declaration.signature)];
  }

  private isBound(use: Use): boolean {
    if (use.kind === "member" || !use.package) return false;
    return use.package === this.packageName || !!this.importPaths[use.package]?.includes("/");
  }

  private usesIn(code: Code): string {
    const uses: Use[] = [];
    visitUses(code, (use) => uses.push(use));
    return this.words(uses);
  }

  private words(uses: readonly Use[]): string {
    const words = new Set<string>();
    for (const use of uses) {
      if (use.kind === "member") words.add(`.${use.name}`);
      else if (!use.package || use.package === this.packageName) words.add(use.name);
      else {
        this.imports.add(use.package);
        words.add(`${use.package}.${use.name}`);
      }
    }
    return [...words].join(" ");
  }
}

function embeddedIn({ type }: TypeDeclaration): Code {
  if (type.kind !== "struct") return type.kind === "interface" ? type.embedded : [];
  return [type.embedded, type.fields.flatMap((field) => (field.name ? [] : field.type))];
}

function signatureKey(signature: FuncType): string {
  return checksum(typeKey(signature)).toString(36);
}
