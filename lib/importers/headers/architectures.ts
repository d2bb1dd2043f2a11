import { isDeepStrictEqual } from "node:util";
import type { RecordVariant } from "../../symbols/record";
import type { Draft } from "./scope";

type Record = Draft["record"];

/** One draft for each symbol: arm64's, with what differs on amd64. */
export function mergeArchitectures(arm64: readonly Draft[], amd64: readonly Draft[]): Draft[] {
  const others = new Map(amd64.map((draft) => [keyOf(draft), draft]));
  const merged = arm64.map((draft) => {
    const key = keyOf(draft);
    const other = others.get(key);
    others.delete(key);
    if (!other) return only(draft, "arm64");
    if (isAbsent(draft) !== isAbsent(other)) {
      return isAbsent(draft) ? only(other, "amd64") : only(draft, "arm64");
    }
    const { record } = draft;
    if (record.Edition1 ?? other.record.Edition1) {
      const [own, its] = [record.Edition1 ?? record, other.record.Edition1 ?? other.record];
      const { Declaration, Layout } = own;
      const Amd64 = difference({ ...record, ...own }, { ...other.record, ...its });
      record.Edition1 = { Declaration, Layout, Amd64 };
    }
    record.Amd64 = difference(record, other.record);
    return draft;
  });
  return [...merged, ...[...others.values()].map((draft) => only(draft, "amd64"))];
}

function keyOf({ owner, record }: Draft): string {
  // An enum may have a name on one architecture only.
  const place = owner && owner.kind !== "Enum" ? `${owner.kind} ${owner.name}` : "";
  return `${place} ${record.Type} ${record.Name}`;
}

function isAbsent({ record }: Draft): boolean {
  return record.Unexported ?? /\bNS_UNAVAILABLE\b/.test(record.Declaration ?? "");
}

function only(draft: Draft, architecture: Record["Only"]): Draft {
  draft.record.Only = architecture;
  return draft;
}

function difference(own: RecordVariant, other: RecordVariant): RecordVariant | undefined {
  const { Declaration, Layout, Value, Body } = other;
  const isSame =
    own.Declaration === Declaration &&
    own.Value === Value &&
    own.Body === Body &&
    isDeepStrictEqual(own.Layout, Layout);
  return isSame ? undefined : { Declaration, Layout, Value, Body };
}
