import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UserError, writeFileAtomic, writeFilesAtomic } from "../support";
import { memoize } from "../support/memoize";
import { contentAt, isMissing, removeFiles, removeLeftoversBeside } from "./disk";
import { removeEmptyFolders, withLock } from "./lock";
import {
  digestOf,
  formatRecord,
  hasDigest,
  isInside,
  type OutputRecord,
  readRecord,
  recordPath,
} from "./record";

const MOST_CONFLICTS_SHOWN = 10;

type Data = string | Uint8Array;
export type Content = Data | { data: Data; executable?: boolean };

export interface OutputOptions {
  /** Names the record, so that several outputs can share a folder. */
  name: string;
  /** Also replace what is not ours, and replace or remove what was edited. */
  force?: boolean;
  note: (text: string) => void;
}

/** Paths are relative to the output's folder. */
export interface Plan {
  files: ReadonlyMap<string, Content>;
  /** Written only where there is no file, and the user's from then on. */
  seeds?: ReadonlyMap<string, Content>;
  /** How the files were made, as JSON. */
  recipe?: unknown;
  /** Whether a file of an earlier write stays, though `files` lacks it. By default none does. */
  keeps?: (path: string) => boolean;
  /** The files that count as ours, as they are now, if there is no record to say so. */
  adopts?: () => Iterable<string>;
  /** Files that have become the user's: they are left alone, and forgotten. */
  cedes?: ReadonlySet<string>;
}

export interface Changes {
  written: number;
  removed: number;
}

export interface Output {
  readonly dir: string;
  /** That of the last write. */
  readonly recipe: unknown;
  /** The paths that the record lists, if there is one. */
  recorded(): string[] | undefined;
  /** Does all of the plan, or refuses it before anything is written. */
  write(plan: Plan): Changes;
}

/** Gives `use` the output in `folder`, once no other run is writing there. */
export function withOutput<T>(
  folder: string,
  options: OutputOptions,
  use: (output: Output) => T | Promise<T>,
): Promise<T> {
  const dir = resolve(folder);
  return withLock(dir, options.note, () => {
    let record = readRecord(recordPath(dir, options.name));
    return use({
      dir,
      get recipe() {
        return record?.recipe;
      },
      recorded: () => record && [...record.files.keys()],
      write(plan) {
        const steps = stepsFor(dir, record ?? adopted(dir, plan), plan, options);
        carryOut(dir, steps, options);
        record = steps.after;
        return { written: steps.writes.size, removed: steps.removals.length };
      },
    });
  });
}

export function writeOutput(dir: string, options: OutputOptions, plan: Plan): Promise<Changes> {
  return withOutput(dir, options, (output) => output.write(plan));
}

interface Steps {
  writes: Map<string, Content>;
  removals: string[];
  /** True of the folder at every moment between the first write and the last removal. */
  during: OutputRecord;
  after: OutputRecord;
}

function adopted(dir: string, { adopts }: Plan): OutputRecord {
  const files = new Map<string, string[]>();
  for (const path of adopts?.() ?? []) {
    const content = contentAt(join(dir, path));
    if (content) files.set(path, [digestOf(content)]);
  }
  return { files };
}

function stepsFor(dir: string, before: OutputRecord, plan: Plan, options: OutputOptions): Steps {
  const { files, seeds = new Map<string, Content>(), recipe, keeps, cedes } = plan;
  const [writes, removals] = [new Map<string, Content>(), [] as string[]];
  const [during, after] = [new Map(before.files), new Map<string, string[]>()];
  const conflicts: string[] = [];
  const checkOurs = (path: string, old: Buffer): void => {
    const digests = before.files.get(path);
    if (options.force || (digests && hasDigest(old, digests))) return;
    const fault = digests ? "was edited after objcgo wrote it" : "was not written by objcgo";
    conflicts.push(`${join(dir, path)} ${fault}`);
  };

  const outside = [...files.keys(), ...seeds.keys()].find((path) => !isInside(path));
  if (outside !== undefined) throw new Error(`${outside} is not a path inside ${dir}`);
  for (const [path, content] of seeds) {
    if (!fs.existsSync(join(dir, path))) writes.set(path, content);
  }
  const isAbsent = memoize((folder: string) => isMissing(join(dir, folder)));
  for (const [path, content] of files) {
    if (cedes?.has(path)) continue;
    const old = isAbsent(dirname(path)) ? undefined : contentAt(join(dir, path));
    const digest = digestOf(dataOf(content));
    after.set(path, [digest]);
    during.set(path, [...new Set([...(before.files.get(path) ?? []), digest])]);
    if (old && hasDigest(old, [digest])) continue;
    if (old) checkOurs(path, old);
    writes.set(path, content);
  }
  for (const [path, digests] of before.files) {
    if (files.has(path) || seeds.has(path) || cedes?.has(path)) continue;
    if (keeps?.(path)) after.set(path, digests);
    else if (fs.lstatSync(join(dir, path), { throwIfNoEntry: false })?.isFile()) {
      checkOurs(path, fs.readFileSync(join(dir, path)));
      removals.push(path);
    }
  }
  if (conflicts.length > 0) throw conflictError(conflicts);
  return { writes, removals, during: { recipe, files: during }, after: { recipe, files: after } };
}

export function conflictError(conflicts: readonly string[]): UserError {
  const shown = conflicts.slice(0, MOST_CONFLICTS_SHOWN);
  if (shown.length < conflicts.length) shown.push(`and ${conflicts.length - shown.length} more`);
  const [joint, them] = conflicts.length === 1 ? ["; ", "it"] : ["\n", "them"];
  return new UserError(
    `${shown.join("\n")}${joint}nothing was changed: move ${them} away, or give --force to lose ${them}`,
  );
}

function carryOut(dir: string, steps: Steps, { name, note }: OutputOptions): void {
  const { writes, removals, during, after } = steps;
  const record = recordPath(dir, name);
  const placed = (paths: Iterable<string>): string[] => Array.from(paths, (at) => join(dir, at));
  removeLeftoversBeside([record, ...placed(during.files.keys()), ...placed(writes.keys())]);
  if (writes.size + removals.length > 0) {
    // The record goes first, so that whatever a kill leaves is known to be ours.
    const staged = new Map<string, Data>([[record, formatRecord(during)]]);
    const executables = new Set<string>();
    for (const [path, content] of writes) {
      staged.set(join(dir, path), dataOf(content));
      if (!isData(content) && content.executable) executables.add(join(dir, path));
    }
    writeFilesAtomic(staged, executables);
    removeFiles(placed(removals), note);
    for (const file of placed(removals)) removeEmptyFolders(dirname(file), dir);
  }
  const [old, text] = [contentAt(record), formatRecord(after)];
  if (!old || !hasDigest(old, [digestOf(text)])) writeFileAtomic(record, text);
}

function isData(content: Content): content is Data {
  return typeof content === "string" || ArrayBuffer.isView(content);
}

function dataOf(content: Content): Data {
  return isData(content) ? content : content.data;
}
