import type { SliceRecord } from "../symbols/slice";

/** 1 is the Go API as first released; 2 has every type that a declaration states. */
export type Edition = 1 | 2;

/** The records that an edition has, each declared as that edition sees it. */
export function recordsOfEdition(records: SliceRecord[], edition: Edition): SliceRecord[] {
  return edition === 1
    ? records.filter((record) => !record.Edition1?.Absent).map(asFirstReleased)
    : records.filter((record) => !record.Retired).map(withoutEdition1);
}

function asFirstReleased(record: SliceRecord): SliceRecord {
  const { Edition1: first } = record;
  if (!first?.Declaration && !first?.Layout) return record;
  return {
    ...record,
    Declaration: first.Declaration ?? record.Declaration,
    Layout: first.Layout ?? record.Layout,
    Amd64: first.Amd64,
    Shown: record.Declaration,
  };
}

function withoutEdition1(record: SliceRecord): SliceRecord {
  return record.Edition1 ? { ...record, Edition1: undefined } : record;
}
