// Prose is a third of a record, and the split only passes it on. So that of a very large database is
// left where it is, and fetched for one slice at a time.
import type { Database } from "./database";
import type { SymbolRecord } from "./record";
import type { Slice } from "./slice";

export function withoutProse(record: SymbolRecord): SymbolRecord {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- named to be left out
  const { Description, Parameters, Return, ...outline } = record;
  return outline;
}

/** A copy of a slice whose own records all came from `database`. */
export function withProse({ framework, records }: Slice, database: Database): Slice {
  const own = records.flatMap(({ Path, Borrowed }) => (Borrowed ? [] : Path));
  const sources = new Map(database.readAll(own).map((record) => [record.Path, record]));
  return {
    framework,
    records: records.map((record) => {
      const source = record.Borrowed ? undefined : sources.get(record.Path);
      if (!source) return record;
      const { Description, Parameters, Return } = source;
      return { ...record, Description, Parameters, Return };
    }),
  };
}
