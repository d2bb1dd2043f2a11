import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readHeader, readMentions } from "..";

const LISTS = ["imports", "declared", "selected", "qualified", "interfaceMethods", "embeddings"];

type Reading = Record<string, unknown>;

/** The Go files at and under a folder of the standard library. */
export function standardSources(folder: string): string[] {
  const root = join(
    execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim(),
    "src",
    folder,
  );
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name.endsWith(".go"))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** For each file that Go's parser accepts, its reading and ours. */
export function bothReadings(files: readonly string[]): [theirs: Reading, ours: Reading][] {
  const output = execFileSync("go", ["run", "main.go"], {
    cwd: join(__dirname, "../testdata/oracle"),
    input: files.join("\n"),
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  return output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Reading)
    .map((theirs) => [comparable(theirs), comparable(ourReading(String(theirs.file)))]);
}

function ourReading(file: string): Reading {
  const source = readFileSync(file, "utf8");
  const header = readHeader(source);
  const imports = header.imports.map(({ name = "", path }) => `${name} ${path}`);
  return { file, ...header, ...readMentions(source), imports };
}

function comparable(reading: Reading): Reading {
  const { file, packageName, hasPackageComment } = reading;
  const lists = LISTS.map((key) => {
    const items = [...((reading[key] ?? []) as Iterable<unknown>)].map(String);
    return [key, [...new Set(items)].sort()];
  });
  return { file, packageName, hasPackageComment, ...Object.fromEntries(lists) };
}
