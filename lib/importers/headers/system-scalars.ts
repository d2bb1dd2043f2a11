// An SDK's `usr/include` is not imported, so its typedefs for plain numbers have no records. One
// keeps its name where the generator knows that name for the same number, and is else spelled out.
import type { AstNode } from "../../clang";
import type { RecordVariant, SymbolRecord } from "../../symbols/record";
import { headerType, languageType } from "../../typing/builtin-types";

/** These mean more than the type under them, or the same everywhere, in either edition. */
const ALWAYS_KEPT =
  /^(?:u?int(?:\d+|ptr)_t|s?size_t|ptrdiff_t|BOOL|Boolean|NSU?Integer|OS[A-Z]\w+|[SU]Int\d+)$/;
const BUILT_IN_NUMBER = /^(?:(?:signed|unsigned|char|short|int|long|float|double|_Bool) ?)+$/;

/** Stands before such a name where it is a type, until the record is finished. */
const MARK = "\uE000";
const MARKED = new RegExp(String.raw`${MARK}(\w+)`, "g");

type Scalars = ReadonlyMap<string, string>;

/** What each typedef for a number among `nodes` stands for. */
export function systemScalarsIn(nodes: readonly AstNode[]): Scalars {
  const typedefs = nodes.filter(
    ({ kind, name, plainType }) =>
      kind === "TypedefDecl" && BUILT_IN_NUMBER.test(plainType) && !ALWAYS_KEPT.test(name),
  );
  return new Map(typedefs.map((node) => [node.name, node.plainType]));
}

export function markScalars(type: string, scalars: Scalars): string {
  return type.replace(/(?<!struct |union |enum )\b\w+/g, (name) =>
    scalars.has(name) ? MARK + name : name,
  );
}

/** Takes the marks out of a record. Edition 1 has always had such types spelled out. */
export function settleScalars(
  record: RecordVariant & Pick<SymbolRecord, "Edition1">,
  scalars: Scalars,
): void {
  if (!record.Declaration?.includes(MARK)) return;
  const spelledOut = (name: string): string => scalars.get(name) ?? name;
  const released = rewritten(record, spelledOut);
  const named = rewritten(record, (name) =>
    isKnownAs(name, spelledOut(name)) ? name : spelledOut(name),
  );
  Object.assign(record, named);
  if (named.Declaration !== released.Declaration) record.Edition1 = released;
}

function isKnownAs(name: string, type: string): boolean {
  const [known, actual] = [languageType(name) ?? headerType(name), languageType(type)];
  return known?.kind === "scalar" && actual?.kind === "scalar" && known.abi === actual.abi;
}

function rewritten(
  { Declaration, Layout }: RecordVariant,
  spell: (name: string) => string,
): RecordVariant {
  const rewrite = (text = ""): string => text.replace(MARKED, (_, name: string) => spell(name));
  const Fields = Layout?.Fields.map((each) => ({
    ...each,
    Declaration: rewrite(each.Declaration),
  }));
  return { Declaration: rewrite(Declaration), Layout: Layout && Fields && { ...Layout, Fields } };
}
