import fc from "fast-check";
import type { SliceRecord } from "../symbols";
import { rowsOf, sliceOf } from "./slice-rows";

const owner = { Name: "Window", Kind: "Class" } as const;
const record: fc.Arbitrary<SliceRecord> = fc.record(
  {
    Name: fc.string(),
    Path: fc.string(),
    Kind: fc.constantFrom("Method", "Class"),
    Module: fc.constantFrom("Class", "0", JSON.stringify(owner)),
    Owner: fc.constantFrom(owner, { ...owner }, undefined),
    Platforms: fc.constant([{ Name: "macOS" }]),
    Optional: fc.boolean(),
    Guessed: fc.array(fc.string(), { maxLength: 2 }),
  },
  { requiredKeys: ["Name", "Path", "Kind", "Module"] },
);

test("a slice comes back from its rows, which depend on its content alone", () => {
  fc.assert(
    fc.property(fc.array(record), (records) => {
      const json = JSON.stringify({ framework: "kit", records });
      const rows = JSON.stringify(rowsOf({ framework: "kit", records }));
      expect(JSON.stringify(sliceOf(JSON.parse(rows)))).toBe(json);
      expect(JSON.stringify(rowsOf(JSON.parse(json)))).toBe(rows);
    }),
    { seed: 1 },
  );
});
