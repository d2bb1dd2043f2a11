import { moduleKey } from "../registry/framework";
import { isMacOnly, statedOnMacos } from "./availability";
import type { SymbolRecord } from "./record";
import { UNREGISTERED } from "./slice";

/** By framework name, the titles of its modules: its own first, then those merged into it. */
export type ModuleMap = Readonly<Record<string, readonly string[]>>;

export function frameworkRecords(records: readonly SymbolRecord[]): SymbolRecord[] {
  return records.filter(({ Kind }) => Kind === "Framework");
}

/** What the registry and the databases' `Framework` records say of modules. */
export class Modules {
  private readonly claims = new Map<string, string>();
  private readonly byFolder = new Map<string, SymbolRecord>();
  private readonly byTitle = new Map<string, SymbolRecord>();
  private readonly frameworks = new Map<string, string>();

  /** Of two `Framework` records for one folder or title, the first counts. */
  constructor(registered: ModuleMap, described: readonly SymbolRecord[]) {
    for (const record of described.toReversed()) {
      this.byFolder.set(record.Path, record);
      this.byTitle.set(moduleKey(record.Name), record);
    }
    for (const name of Object.keys(registered)) this.claims.set(name, name);
    for (const [name, titles] of Object.entries(registered)) {
      for (const title of titles) this.claims.set(moduleKey(title), name);
    }
  }

  /**
   * The slice for a module. Databases disagree on titles more than on folders (`Core Animation` is
   * in `quartzcore`), so a title that nobody claims goes where its folder's name would.
   */
  frameworkOf(title: string): string {
    let framework = this.frameworks.get(title);
    if (framework === undefined) {
      const claim = (name = ""): string | undefined => this.claims.get(moduleKey(name));
      framework = claim(title) ?? claim(this.folderOf(title)) ?? UNREGISTERED;
      this.frameworks.set(title, framework);
    }
    return framework;
  }

  titleOf(folder: string): string {
    return this.byFolder.get(folder)?.Name ?? folder;
  }

  folderOf(title: string): string | undefined {
    return this.byTitle.get(moduleKey(title))?.Path;
  }

  readonly isMacOnly = (title: string): boolean => {
    const record = this.byTitle.get(moduleKey(title));
    return record !== undefined && isMacOnly(record);
  };

  /** Of a record's modules: one that is registered, then on macOS, then its folder's, then first. */
  choose(titles: readonly string[], folder: string): string | undefined {
    if (titles.length < 2) return titles[0];
    const rank = (title: string): number => {
      const record = this.byTitle.get(moduleKey(title));
      const onMacos = record !== undefined && statedOnMacos(record, () => false) !== false;
      const registered = this.frameworkOf(title) !== UNREGISTERED;
      return 4 * Number(registered) + 2 * Number(onMacos) + Number(record?.Path === folder);
    };
    return titles.reduce((best, title) => (rank(title) > rank(best) ? title : best));
  }
}
