import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { isUserError } from "../support";
import { refusal } from "../support/testing/scratch";
import { LIMITS } from "./limits";
import { open, scratchFolder } from "./testing/databases";
import {
  directoryHeaders,
  type Files,
  filesOf,
  foreignZip,
  patched,
  saved,
} from "./testing/foreign-zips";
import { moduleRecords } from "./testing/records";

const { top } = moduleRecords("Kit");
const RECORDS = ["A", "B", "C"].map((name) => top("Macro", name, `#define ${name}`));
const FILES = filesOf(RECORDS);
const refusalAt = (path: string) => refusal(async () => (await open(path)).readAll());
const refusalOf = async (zip: string | Buffer | Promise<Buffer>) => refusalAt(saved(await zip));

/** The zip, with a 32-bit field of its second directory header changed. */
async function withField(offset: number, value: number, files = FILES, compress = true) {
  const zip = await foreignZip(files, { compress });
  zip.writeUInt32LE(value, directoryHeaders(zip)[1]! + offset);
  return zip;
}
const [FLAGS_AND_METHOD, CRC, PACKED_SIZE, SIZE, OFFSET] = [8, 16, 20, 24, 42];

test("a missing database", async () => {
  expect(await refusalAt("/no/such.zip")).toMatch(/^\/no\/such.zip: no such file or folder/);
});

test.each([
  ["empty (0 bytes)", ""],
  ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n"],
  ["an HTML page", "\n\n<!DOCTYPE html>\n<html><body>Sign in</body></html>"],
  ["an HTML page", "\uFEFF<HTML>404</HTML>"],
  ["XML", '<?xml version="1.0"?><Error>AccessDenied</Error>'],
  ["JSON", '{"message": "Not Found"}'],
  ["a gzip file", gzipSync("x")],
  ["a tar archive", `${"symbols/".padEnd(257, "\0")}ustar`],
  ["not a zip file", "Not Found"],
])("a file that is %s says so", async (what, content) => {
  expect(await refusalOf(content)).toContain(`symbols.zip: it is ${what}`);
});

test.each([2, 40, -100, -1])("a zip cut at byte %i is truncated", async (end) => {
  expect(await refusalOf((await foreignZip(FILES)).subarray(0, end))).toContain("is truncated");
});

test("bytes after a zip", async () => {
  const zip = Buffer.concat([await foreignZip(FILES), Buffer.from("\n")]);
  expect(await refusalOf(zip)).toContain("stray bytes after its end");
});

test.each([
  ["has the wrong checksum (CRC-32)", () => withField(CRC, 1)],
  ["has the wrong checksum (CRC-32)", () => withField(CRC, 1, FILES, false)],
  ["does not have the 5 bytes", () => withField(SIZE, 5)],
  ["does not have the 500 bytes", () => withField(SIZE, 500)],
  ["cannot be inflated", () => withField(PACKED_SIZE, 9)],
  ["runs past the end of the file", () => withField(PACKED_SIZE, 1 << 20)],
  ["is not where the directory says", () => withField(OFFSET, 7)],
  ["is encrypted", () => withField(FLAGS_AND_METHOD, (8 << 16) | 1)],
  ["is compressed by method 12", () => withField(FLAGS_AND_METHOD, 12 << 16)],
])("an entry that %s is named", async (problem, zip) => {
  expect(await refusalOf(zip())).toContain(`entry "symbols/kit/b.json" ${problem}`);
});

test("a damaged directory", async () => {
  expect(await refusalOf(withField(0, 0))).toContain("the zip's directory is damaged");
});

test("a zip or a folder with no records", async () => {
  expect(await refusalOf(foreignZip([["symbols.zip", "PK"]]))).toContain("it holds no symbols");
  expect(await refusalAt(scratchFolder())).toContain("it holds no symbols");
});

test("any one changed byte gives the same records or a message", async () => {
  const zip = await foreignZip(FILES);
  const change = fc.tuple(fc.nat(zip.length - 1), fc.nat(255));
  await fc.assert(
    fc.asyncProperty(change, async ([at, byte]) => {
      const inName = directoryHeaders(zip).some((header) => at >= header + 46 && at < header + 64);
      // Nothing in a zip guards its names, and one that no longer ends in .json is no record.
      fc.pre(!inName);
      try {
        expect((await open(saved(Buffer.from(zip).fill(byte, at, at + 1)))).readAll()).toEqual(
          RECORDS,
        );
      } catch (error) {
        if (!isUserError(error)) throw error;
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

describe("limits", () => {
  test("the number of entries, before any is listed", async () => {
    const zip = await foreignZip(FILES, { forceZip64Format: true });
    zip.writeUInt32LE(LIMITS.entries + 1, zip.indexOf("PK\x06\x06") + 32);
    expect(await refusalOf(zip)).toContain("more entries than the limit of 5000000");
  });

  test("the size of an entry, before it is read", async () => {
    const message = 'entry "symbols/kit/b.json" is 9 MiB, over the limit of 8 MiB';
    expect(await refusalOf(withField(SIZE, LIMITS.entryBytes + 1))).toContain(message);
    const folder = scratchFolder(Object.fromEntries(FILES));
    truncateSync(join(folder, "symbols/kit/b.json"), LIMITS.entryBytes + 1);
    expect(await refusalAt(folder)).toContain(message);
  });

  test("the size of the whole", async () => {
    const files: Files = Array.from({ length: 513 }, (_, n) => [`symbols/${n}.json`, "{}"]);
    const zip = await foreignZip(files);
    for (const header of directoryHeaders(zip)) zip.writeUInt32LE(LIMITS.entryBytes, header + SIZE);
    expect(await refusalOf(zip)).toContain("add up to more than the limit of 4096 MiB");
  });

  test("an entry that is far larger than it says is not inflated in full", async () => {
    const bomb = FILES.with(1, ["symbols/kit/b.json", Buffer.alloc(2 * LIMITS.entryBytes, " ")]);
    expect(await refusalOf(withField(SIZE, 100, bomb))).toContain("does not have the 100 bytes");
  });
});

describe("a record", () => {
  const withB = (content: string | Buffer) => foreignZip(FILES.with(1, [FILES[1]![0], content]));

  test.each([
    ["", " is empty"],
    ['{\n"Name": "B",\n}', ":3:1 is not valid JSON"],
    ['{"Name": nope}', " is not valid JSON: Unexpected token"],
    ["version https://git-lfs.github.com/spec/v1", " is a Git LFS pointer"],
    [Buffer.from('{"Name": "é"}', "latin1"), ":1: this is not UTF-8 text"],
  ])("that is not JSON (%#)", async (content, message) => {
    expect(await refusalOf(withB(content))).toContain(`entry "symbols/kit/b.json"${message}`);
  });

  test.each([
    [{ Name: null }, 'it has no "Name"'],
    [{ Kind: "Article" }, 'its "Kind" "Article" is unknown; the kinds are Class, Constant,'],
    [{ Kind: null }, 'its "Kind" is missing'],
    [{ Declaration: 5 }, '"Declaration" must be a string'],
    [{ Deprecated: "no" }, '"Deprecated" must be true or false'],
    [{ Platforms: ["macOS"] }, 'each of "Platforms" must be a JSON object'],
    [{ Layout: { Size: -1 } }, '"Layout.Size" must be a whole number'],
    [{ Path: "kit/../../x" }, 'its path "kit/../../x" is empty, or has ".."'],
    [{ Path: "..\\x" }, 'or has ".."'],
    [{ Path: "kit/a\nb" }, 'its path "kit/a\\nb"'],
  ])("with %j", async (fields, problem) => {
    const message = await refusalOf(withB(JSON.stringify({ ...RECORDS[1], ...fields })));
    expect(message).toContain('entry "symbols/kit/b.json" is not a valid record');
    expect(message).toContain(problem);
  });

  test("whose entry's name leads out of the zip", async () => {
    const zip = await foreignZip([...FILES, ["symbols/up/d.json", "{}"]]);
    expect(await refusalOf(patched(zip, "/up/", "/../"))).toContain(
      '"symbols/../d.json" has a path',
    );
  });

  test.each(["symbols/kit/b.json", "symbols/KIT/B.json", "symbols/kit/b copy.json", "old/b.json"])(
    "that differs from another for its path, at %s",
    async (name) => {
      const rival = JSON.stringify({ ...RECORDS[1], Declaration: "#define B 2" });
      expect(await refusalOf(foreignZip([...FILES, [name, rival]]))).toContain(
        `entries "symbols/kit/b.json" and "${name}" are two different records for one path, "kit/b"`,
      );
    },
  );
});
