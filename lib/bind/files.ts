import type { Declaration, GoFile } from "../goapi";
import type { Declared, OwnFile } from "./binding";
import { FileNames } from "./file-names";
import type { HandWritten } from "./hand-written";

/** Collects declarations into files, less those that a hand-written file has. */
export class Files {
  private readonly stems = new FileNames();
  private readonly byStem = new Map<string, GoFile>();
  private readonly additions: (() => void)[] = [];

  constructor(private readonly handWritten: HandWritten) {}

  add({ file, declarations, additions }: Declared): void {
    const stem = typeof file === "string" ? file : this.stems.claim(file.goName, file.suffix);
    this.append(stem, file, declarations);
    if (additions) this.additions.push(() => this.append(stem, file, additions()));
  }

  /** Makes the additions, and so comes when all else has its name. */
  close(): GoFile[] {
    for (const add of this.additions) add();
    return [...this.byStem.values()];
  }

  private append(stem: string, file: string | OwnFile, declarations: readonly Declaration[]): void {
    let goFile = this.byStem.get(stem);
    for (const declaration of declarations) {
      if (this.isHandWritten(declaration)) continue;
      if (!goFile) this.byStem.set(stem, (goFile = emptyFile(stem, file)));
      goFile.declarations.push(declaration);
    }
  }

  private isHandWritten(declaration: Declaration): boolean {
    const receiver = declaration.kind === "func" && declaration.receiver;
    return receiver
      ? this.handWritten.hasMethod(receiver.type.name, declaration.name)
      : this.handWritten.names.has(declaration.name);
  }
}

function emptyFile(stem: string, file: string | OwnFile): GoFile {
  const name = `${stem}.gen.go`;
  if (typeof file !== "string") return { name, holds: { membersOf: file.owner }, declarations: [] };
  return { name, holds: file === "functions" ? file : undefined, declarations: [] };
}
