import type { SliceRecord } from "../symbols/slice";
import { type Edition, parseSlice } from ".";

function symbolsOf(edition: Edition, fields: Partial<SliceRecord>) {
  const record: SliceRecord = {
    Name: "KTLimit",
    Path: "kit/ktlimit",
    Kind: "Constant",
    Module: "Kit",
    Declaration: "extern KTCount KTLimit;",
    ...fields,
  };
  return parseSlice({ framework: "kit", records: [record] }, edition).model.symbols;
}

test("each edition binds its own declaration, and both show the true one", () => {
  const fields = { Edition1: { Declaration: "extern int KTLimit;" } };
  const doc = { declaration: "extern KTCount KTLimit;" };
  expect(symbolsOf(1, fields)).toMatchObject([{ entity: { type: { name: "int" } }, doc }]);
  expect(symbolsOf(2, fields)).toMatchObject([{ entity: { type: { name: "KTCount" } }, doc }]);
});

test("only edition 1 has a retired name", () => {
  const fields = { Retired: "Use KTMaximum." };
  expect(symbolsOf(1, fields)).toMatchObject([{ doc: { retired: "Use KTMaximum." } }]);
  expect(symbolsOf(2, fields)).toEqual([]);
});

test("edition 1 lacks what is absent, and alone marks what was added", () => {
  expect(symbolsOf(1, { Edition1: { Absent: true } })).toEqual([]);
  expect(symbolsOf(2, { Edition1: { Absent: true } })).toHaveLength(1);
  expect(symbolsOf(1, { Edition1: { Added: true } })[0]?.added).toBe(true);
  expect(symbolsOf(2, { Edition1: { Added: true } })[0]?.added).toBeUndefined();
});
