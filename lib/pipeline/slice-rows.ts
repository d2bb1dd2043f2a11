// Half of a slice's JSON is keys, and values that its records share. As rows it is quicker to write
// and to read, and the thread that reads it shares those values too.
import type { Slice, SliceRecord } from "../symbols/slice";
import type { Cache } from "./cache";

type Field = keyof SliceRecord;

interface SliceRows {
  framework: string;
  /** The lists of fields that records have. */
  forms: Field[][];
  shared: unknown[];
  /** A record's form, then its values, or their places in `shared`. */
  rows: [form: number, ...values: unknown[]][];
}

const SHARED = new Set<Field>(["Kind", "Module", "Type", "Owner", "Platforms", "Elsewhere"]);

/** Finds a list of fields without making a key of it. */
interface Form {
  isShared: boolean;
  longer: Map<Field, Form>;
  number: number | undefined;
}

/** Equal slices give equal rows, whichever of their values are the same object. */
export function rowsOf({ framework, records }: Slice): SliceRows {
  const forms: Field[][] = [];
  const shared: unknown[] = [];
  const [placeOfValue, placeOfJson] = [new Map<unknown, number>(), new Map<string, number>()];
  function placeOf(value: unknown): number {
    let place = placeOfValue.get(value);
    if (place !== undefined) return place;
    const json = JSON.stringify(value);
    place = placeOfJson.get(json) ?? shared.push(value) - 1;
    placeOfJson.set(json, place);
    placeOfValue.set(value, place);
    return place;
  }

  const empty: Form = { isShared: false, longer: new Map(), number: undefined };
  const rows = records.map((record) => {
    const row: SliceRows["rows"][number] = [0];
    let form = empty;
    for (const key in record) {
      const value = record[key as Field];
      if (value === undefined) continue;
      form = form.longer.get(key as Field) ?? lengthen(form, key as Field);
      row.push(form.isShared ? placeOf(value) : value);
    }
    row[0] = form.number ??= forms.push(fieldsOf(record)) - 1;
    return row;
  });
  return { framework, forms, shared, rows };
}

function lengthen({ longer }: Form, field: Field): Form {
  const form: Form = { isShared: SHARED.has(field), longer: new Map(), number: undefined };
  longer.set(field, form);
  return form;
}

function fieldsOf(record: SliceRecord): Field[] {
  return (Object.keys(record) as Field[]).filter((field) => record[field] !== undefined);
}

export function readSlice(cache: Cache, entry: string): Slice | undefined {
  const rows = cache.read<SliceRows>(entry);
  return rows && sliceOf(rows);
}

export function sliceOf({ framework, forms, shared, rows }: SliceRows): Slice {
  const records = rows.map((row) => {
    const record: Partial<Record<Field, unknown>> = {};
    let column = 0;
    for (const field of forms[row[0]] ?? []) {
      const value = row[++column];
      record[field] = SHARED.has(field) ? shared[value as number] : value;
    }
    return record as SliceRecord;
  });
  return { framework, records };
}
