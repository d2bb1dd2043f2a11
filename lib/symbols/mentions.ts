import { identifiersIn } from "./c-text";
import { isType } from "./kinds";
import type { SliceRecord } from "./slice";

/** Adds each word of a record that may be the name of a type. */
export function noteMentions(record: SliceRecord, names: Set<string>): void {
  const { Name, Declaration = "", Layout, Owner, Edition1 } = record;
  if (Owner) names.add(Owner.Name);
  let text = Declaration;
  if (Layout ?? Edition1) {
    const fields = [Layout, Edition1?.Layout].flatMap((layout) => layout?.Fields ?? []);
    text = [text, Edition1?.Declaration, ...fields.map((field) => field.Declaration)].join();
  }
  for (const name of identifiersIn(text)) {
    // A function's or a constant's own name would only have its namesake read for nothing.
    if (name !== Name || isType(record)) names.add(name);
  }
}
