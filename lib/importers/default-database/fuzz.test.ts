import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fuzz } from "../../support/testing/fuzz";
import { readBlob } from "./blob";
import { machOSection } from "./mach-o";
import { LIBRARY } from "./package-files";
import { PACKAGE_DIR } from "./testing/paths";

const library = readFileSync(join(PACKAGE_DIR, LIBRARY));

/** A RangeError is how these readers refuse their input. */
function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { name, message } = error as Error;
    if (name !== "RangeError" || message.includes("call stack")) throw error;
  }
}

test("a damaged Mach-O header gives the section or nothing", () => {
  fuzz(library.subarray(0, 3000), 2000, (header) => {
    expect(unlessRefused(() => machOSection(header, "__objc_metadata"))?.length ?? 0).toBeLessThan(
      3200,
    );
  });
});

test.each([
  ["no size", 36, 0],
  ["endless sections", 96, 0xff],
])("a load command with %s is not read for ever", (_, at, byte) => {
  const header = Buffer.from(library.subarray(0, 3000))
    .fill(0xff, 16, 20)
    .fill(byte, at, at + 4);
  expect(() => machOSection(header, "__objc_metadata")).toThrow(/load command/);
});

describe("a damaged blob", () => {
  const blob = machOSection(library, "__objc_metadata")!;

  test("is refused, or has no name that runs on", () => {
    fuzz(blob, 6, (damaged) => {
      const read = unlessRefused(() => readBlob(damaged));
      const named = read
        ? [...read.constants, ...read.enums, ...read.functions, ...read.classes]
        : [];
      expect(named.filter(({ name }) => name.length > 1000).length).toBe(0);
    });
  });

  test("is refused if a name lies outside its strings", () => {
    const damaged = Buffer.from(blob);
    damaged.writeUInt32LE(blob.length, blob.readUInt32LE(6));
    expect(() => readBlob(damaged)).toThrow(/outside the strings/);
  });
});
