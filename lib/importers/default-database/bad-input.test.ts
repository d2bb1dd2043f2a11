import { readFileSync } from "node:fs";
import { join } from "node:path";
import { refusal, scratchFolder } from "../../support/testing/scratch";
import { emptyFacts, type Facts, formatFacts, loadFacts } from "./facts";
import { LIBRARY, loadBlob } from "./package-files";
import { PACKAGE_DIR } from "./testing/paths";
import { callable, enumeration, imported, smallSdk } from "./testing/small-sdk";

describe("a damaged package", () => {
  const library = readFileSync(join(PACKAGE_DIR, LIBRARY));
  const blobStart = 262144;
  const patched = (offset: number, byte: number) =>
    Buffer.from(library).fill(byte, offset, offset + 1);

  test.each([
    ["missing", undefined, "ENOENT"],
    ["not Mach-O", "<html>", "__objc_metadata"],
    ["cut in its header", library.subarray(0, 100), "npm ci"],
    ["cut in the blob", library.subarray(0, blobStart + 1000), "__objc_metadata"],
    ["of another version", patched(blobStart + 4, 2), "version 1"],
  ])("%s", async (_, content, cause) => {
    const dir = scratchFolder(content ? { [LIBRARY]: content } : {});
    const message = await refusal(() => loadBlob(dir));
    for (const part of [dir, cause, "npm ci"]) expect(message).toContain(part);
  });
});

describe("the table of facts", () => {
  const load = (files: Record<string, string>) =>
    loadFacts(scratchFolder({ ...Object.fromEntries(formatFacts(emptyFacts())), ...files }));

  test("a correction replaces a derived row, and comes last", () => {
    const facts = load({
      "amd64.tsv": "A\t1\r\nB\t2\r\n",
      "corrections/amd64.tsv": "# Why.\n\nA\t3",
    });
    expect([...facts.amd64]).toEqual([
      ["B", ["2"]],
      ["A", ["3"]],
    ]);
  });

  test.each([
    ["A 1\n", "amd64.tsv:1: write these columns"],
    ["A\t1\nA\t2\n", "amd64.tsv:2: A is listed twice"],
  ])("refuses %j", async (text, message) => {
    expect(await refusal(() => load({ "amd64.tsv": text }))).toContain(message);
  });

  test.each([
    ["signatures", "XYRun", "3=id", "no such position"],
    ["signatures", "XYRun", "0=int (", "not a C type"],
    ["enums", "XYMode", "float", "unknown type float"],
  ])("refuses %s: %s %s", async (table, key, column, message) => {
    const facts = emptyFacts();
    facts[table as keyof Facts].set(key, [column]);
    const sdk = smallSdk({
      functions: [callable("XYRun", "id")],
      enums: [enumeration("XYMode", { On: 0 })],
    });
    expect(await refusal(() => imported(sdk, facts))).toContain(message);
  });
});
