import { quote, sortedBy } from "../support";
import { cleanPath } from "./paths";
import type {
  FirstEdition,
  LayoutField,
  PlatformRecord,
  RecordLayout,
  RecordVariant,
  SymbolKind,
  SymbolRecord,
} from "./record";
import { SYMBOL_KINDS } from "./record";

/** What is wrong with a record. Whoever catches it knows where the record came from. */
export class RecordFault extends Error {}

type Fields = Readonly<Record<string, unknown>>;

const KINDS = new Map<string, SymbolKind>(
  SYMBOL_KINDS.flatMap((kind) => [
    [kind, kind],
    [kind.toLowerCase(), kind],
  ]),
);

/** What a page's heading says of a record that has no `Kind`. */
const KINDS_BY_HEADING = new Map<string, SymbolKind>([
  ...KINDS,
  ["instance method", "Method"],
  ["type method", "Method"],
  ["initializer", "Method"],
  ["instance property", "Property"],
  ["type property", "Property"],
  ["enumeration", "Enum"],
  ["enumeration case", "Constant"],
  ["global variable", "Constant"],
  ["structure", "Struct"],
  ["type alias", "Type"],
]);

/**
 * Checks parsed JSON, and gives it the one form that all later stages rely on: known fields only,
 * in a fixed order, and none that is null, empty or false.
 */
export function normalizeRecord(json: unknown, fallbackPath: string): SymbolRecord {
  const raw = object(json, "a record");
  const statedPath = text(raw.Path, "Path") ?? fallbackPath;
  const record: SymbolRecord = {
    Name: word(raw.Name, "Name") ?? fault('it has no "Name"'),
    Path:
      cleanPath(statedPath) ??
      fault(`its path ${quote(statedPath)} is empty, or has ".." or a control character`),
    Kind: kindOf(raw),
  };
  // Spelled out, since a computed key is slow and this runs for every record.
  let value;
  if ((value = word(raw.Type, "Type"))) record.Type = value;
  if ((value = word(raw.Parent, "Parent"))) record.Parent = value;
  if ((value = list(raw.Modules, "Modules", word))) record.Modules = value;
  if ((value = list(raw.Platforms, "Platforms", platform))) record.Platforms = value;
  if ((value = text(raw.Declaration, "Declaration"))) record.Declaration = value;
  if ((value = declarations(raw.Declarations))) record.Declarations = value;
  if ((value = text(raw.Description, "Description"))) record.Description = value;
  if ((value = list(raw.Parameters, "Parameters", parameter))) record.Parameters = value;
  if ((value = text(raw.Return, "Return"))) record.Return = value;
  if (flag(raw.Deprecated, "Deprecated")) record.Deprecated = true;
  if ((value = text(raw.InheritsFrom, "InheritsFrom"))) record.InheritsFrom = value;
  if ((value = flag(raw.Optional, "Optional")) !== undefined) record.Optional = value;
  if (raw.Layout != null) record.Layout = layout(raw.Layout);
  if ((value = list(raw.Guessed, "Guessed", text))) record.Guessed = value;
  if ((value = list(raw.Restored, "Restored", text))) record.Restored = value;
  if ((value = text(raw.Value, "Value"))) record.Value = value;
  if ((value = text(raw.Body, "Body"))) record.Body = value;
  if (raw.Amd64 != null && (value = variant(raw.Amd64))) record.Amd64 = value;
  if ((value = word(raw.Only, "Only"))) record.Only = architecture(value);
  if (flag(raw.Unexported, "Unexported")) record.Unexported = true;
  if (raw.Edition1 != null) record.Edition1 = firstEdition(raw.Edition1);
  if ((value = text(raw.Retired, "Retired"))) record.Retired = value;
  return record;
}

function kindOf(raw: Fields): SymbolKind {
  const stated = word(raw.Kind, "Kind");
  const kind =
    stated === undefined
      ? KINDS_BY_HEADING.get(word(raw.Type, "Type")?.toLowerCase() ?? "")
      : (KINDS.get(stated) ?? KINDS.get(stated.toLowerCase()));
  if (kind) return kind;
  const what = stated === undefined ? "is missing" : `${quote(stated)} is unknown`;
  return fault(`its "Kind" ${what}; the kinds are ${SYMBOL_KINDS.join(", ")}`);
}

function platform(json: unknown): PlatformRecord | undefined {
  const raw = object(json, 'each of "Platforms"');
  const Name = word(raw.Name, "Platforms.Name");
  if (Name === undefined) return undefined;
  const result: PlatformRecord = { Name };
  let value;
  if ((value = text(raw.IntroducedAt, "Platforms.IntroducedAt"))) result.IntroducedAt = value;
  if (flag(raw.Deprecated, "Platforms.Deprecated")) result.Deprecated = true;
  if ((value = text(raw.DeprecatedAt, "Platforms.DeprecatedAt"))) result.DeprecatedAt = value;
  return result;
}

function parameter(json: unknown): { Name: string; Description?: string } {
  const raw = object(json, 'each of "Parameters"');
  const Name = text(raw.Name, "Parameters.Name") ?? "";
  const Description = text(raw.Description, "Parameters.Description");
  return Description === undefined ? { Name } : { Name, Description };
}

function declarations(json: unknown): Record<string, string> | undefined {
  if (json == null) return undefined;
  const stated = Object.entries(object(json, '"Declarations"')).flatMap(([platform, value]) => {
    const declaration = text(value, `Declarations.${platform}`);
    return declaration === undefined ? [] : [[platform.toLowerCase(), declaration] as const];
  });
  return stated.length > 0 ? Object.fromEntries(sortedBy(stated, ([name]) => name)) : undefined;
}

function variant(json: unknown): RecordVariant | undefined {
  const raw = object(json, '"Amd64"');
  const result: RecordVariant = {};
  for (const field of ["Declaration", "Value", "Body"] as const) {
    const value = text(raw[field], `Amd64.${field}`);
    if (value) result[field] = value;
  }
  if (raw.Layout != null) result.Layout = layout(raw.Layout);
  return Object.keys(result).length > 0 ? result : undefined;
}

function firstEdition(json: unknown): FirstEdition {
  const raw = object(json, '"Edition1"');
  const result: FirstEdition = {};
  let value;
  if ((value = text(raw.Declaration, "Edition1.Declaration"))) result.Declaration = value;
  if (raw.Layout != null) result.Layout = layout(raw.Layout);
  if (raw.Amd64 != null && (value = variant(raw.Amd64))) result.Amd64 = value;
  if (flag(raw.Absent, "Edition1.Absent")) result.Absent = true;
  if (flag(raw.Added, "Edition1.Added")) result.Added = true;
  if (flag(raw.Kept, "Edition1.Kept")) result.Kept = true;
  return result;
}

function architecture(name: string): SymbolRecord["Only"] {
  return name === "amd64" || name === "arm64" ? name : fault('"Only" must be amd64 or arm64');
}

function layout(json: unknown): RecordLayout {
  const raw = object(json, '"Layout"');
  return {
    Size: count(raw.Size, "Layout.Size"),
    ...(raw.Align == null ? {} : { Align: count(raw.Align, "Layout.Align") }),
    Fields: list(raw.Fields, "Layout.Fields", layoutField) ?? [],
  };
}

function layoutField(json: unknown): LayoutField {
  const raw = object(json, 'each of "Layout.Fields"');
  return {
    Name: text(raw.Name, "Layout.Fields.Name") ?? "",
    Offset: count(raw.Offset, "Layout.Fields.Offset"),
    Declaration: text(raw.Declaration, "Layout.Fields.Declaration") ?? "",
    ...(raw.BitOffset == null
      ? {}
      : { BitOffset: count(raw.BitOffset, "Layout.Fields.BitOffset") }),
  };
}

function object(json: unknown, what: string): Fields {
  const isObject = typeof json === "object" && json !== null && !Array.isArray(json);
  return isObject ? (json as Fields) : fault(`${what} must be a JSON object`);
}

function text(json: unknown, field: string): string | undefined {
  if (typeof json === "string") return json || undefined;
  return json == null ? undefined : fault(`"${field}" must be a string`);
}

/** Text that is compared, so blanks around it must not count. */
function word(json: unknown, field: string): string | undefined {
  return text(json, field)?.trim() || undefined;
}

function flag(json: unknown, field: string): boolean | undefined {
  if (typeof json === "boolean") return json;
  return json == null ? undefined : fault(`"${field}" must be true or false`);
}

function count(json: unknown, field: string): number {
  const isCount = typeof json === "number" && Number.isSafeInteger(json) && json >= 0;
  return isCount ? json : fault(`"${field}" must be a whole number, 0 or more, without quotes`);
}

/** A lone item counts as a list of one, which is how PowerShell writes such a list. */
function list<T>(
  json: unknown,
  field: string,
  readItem: (item: unknown, field: string) => T | undefined,
): T[] | undefined {
  if (json == null) return undefined;
  const items: unknown[] = Array.isArray(json) ? json : [json];
  // `map` allocates exactly, where `push` would leave room for 16 more in every record.
  let values = items.map((item) => (item == null ? undefined : readItem(item, field)));
  if (values.includes(undefined)) values = values.filter((value) => value !== undefined);
  return values.length > 0 ? (values as T[]) : undefined;
}

function fault(problem: string): never {
  throw new RecordFault(problem);
}
