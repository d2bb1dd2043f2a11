import { parseDeclaration } from "../declparse";
import type { Declaration } from "../declparse/syntax";
import type { Architecture } from "../enums/values";
import { isOutline, type SymbolKind } from "../symbols/record";
import { type Slice, type SliceRecord, UNREGISTERED } from "../symbols/slice";
import { differByArchitecture, differences, exportsOnAmd64, recordsOn } from "./architectures";
import { isMarkedUnavailable } from "./attributes";
import { asCompiled } from "./compiled";
import { markCountedTypes, markOSObjects } from "./counted-types";
import { definitionsOf } from "./definitions";
import { docOf, oneLine, prose } from "./docs";
import { type Edition, recordsOfEdition } from "./editions";
import { entityOf, enumBody, fieldEntity, type Parsed, skipped } from "./entities";
import type { Exports, TypeDefinition } from "./exports";
import { visitDefinition, visitEntity } from "./mentions";
import {
  type Entity,
  memberOf,
  type Method,
  type Model,
  type ModelSymbol,
  type TypeKey,
  type UnusableEntity,
} from "./model";

export interface ParsedSlice {
  model: Model;
  exports: Exports;
}

const TYPE_KINDS = new Set<SymbolKind>(["Class", "Protocol", "Enum", "Struct", "Union", "Type"]);
const UNAVAILABLE: UnusableEntity = {
  kind: "unusable",
  status: "unavailable",
  reason: "not on macOS",
};
const UNCLAIMED = skipped("module not registered");

/** The parse stage. It reads no registry and no enum data, so editing those does not rerun it. */
export function parseSlice(slice: Slice, edition: Edition = 1): ParsedSlice {
  const records = recordsOfEdition(slice.records, edition);
  if (!differByArchitecture(records)) return parseRecords({ ...slice, records }, edition);
  const on = (architecture: Architecture): ParsedSlice =>
    parseRecords({ ...slice, records: recordsOn(records, architecture) }, edition);
  const [arm64, amd64] = [on("arm64"), on("amd64")];
  return {
    model: { ...arm64.model, amd64: differences(arm64.model, amd64.model) },
    exports: { ...arm64.exports, amd64: exportsOnAmd64(arm64.exports, amd64.exports) },
  };
}

function parseRecords(slice: Slice, edition: Edition): ParsedSlice {
  const symbols: ModelSymbol[] = [];
  const types: TypeDefinition[] = [];
  const mentions = new Map<TypeKey, string>();
  const byPath = new Map<string, Parsed>();
  const generated = slice.framework !== UNREGISTERED;

  for (const record of slice.records) {
    // Sorting by path puts every record after the one above it.
    const parent = byPath.get(record.Path.slice(0, Math.max(0, record.Path.lastIndexOf("/"))));
    const parsed: Parsed = { record, parent };
    byPath.set(record.Path, parsed);

    const { entity, definitions } = understand(parsed, generated);
    types.push(...definitions);
    symbols.push(symbolOf(parsed, entity));
    if (entity.kind === "unusable") continue;

    if (entity.kind === "field" && parent?.definition?.kind === "record") {
      parent.definition.complete = true;
    }
    const mention = (key: TypeKey): void => {
      if (!mentions.has(key)) mentions.set(key, displayName(record));
    };
    visitEntity(entity, mention);
    for (const definition of definitions) visitDefinition(definition, mention);
  }

  if (edition === 2) {
    markCountedTypes(types, symbols);
    markOSObjects(types);
  }
  const { framework } = slice;
  const members = membersByOwner(symbols, types);
  return {
    model: { framework, symbols },
    exports: { framework, types, members, mentions: [...mentions] },
  };
}

function understand(
  parsed: Parsed,
  generated: boolean,
): { entity: Entity; definitions: TypeDefinition[] } {
  const { record } = parsed;
  const left = record.Unavailable ? UNAVAILABLE : generated ? undefined : UNCLAIMED;
  // Of what is not generated only the types matter, since others may mention them.
  if (left && !TYPE_KINDS.has(record.Kind)) return { entity: left, definitions: [] };
  if (record.Only) {
    return { entity: { ...UNAVAILABLE, reason: `only on ${record.Only}` }, definitions: [] };
  }
  if (record.Kind === "Framework") return { entity: { kind: "group" }, definitions: [] };
  const field = fieldEntity(parsed);
  if (field) return { entity: field, definitions: [] };

  const declaration = declarationOf(record);
  if (declaration.kind === "unusable") return { entity: left ?? declaration, definitions: [] };
  const marked = declaration.kind !== "macro" && isMarkedUnavailable(declaration);
  const definitions = definitionsOf(
    declaration,
    marked ? { ...record, Unavailable: true } : record,
  );
  parsed.declaration = declaration;
  parsed.definition = definitions[0];
  const entity = left ?? asCompiled(entityOf(parsed, declaration), record);
  return { entity: marked ? withdraw(entity) : entity, definitions };
}

function withdraw(entity: Entity): Entity {
  if (entity.kind !== "member") return UNAVAILABLE;
  const methods = entity.methods.map((method): Method => ({ ...method, withdrawn: true }));
  return { ...UNAVAILABLE, withdraws: { ...entity, methods } };
}

function declarationOf(record: SliceRecord): Declaration | UnusableEntity {
  const text = record.Declaration ?? impliedDeclaration(record);
  if (text === undefined) return skipped("no declaration", true);
  const result = parseDeclaration(text);
  if (result.ok) return result.declaration;
  const { message, line, column, language } = result.error;
  if (language) return skipped(`not C or Objective-C: the declaration is ${language}`, true);
  return skipped(`declaration does not parse: ${line}:${column}: ${oneLine(message)}`);
}

/** For some kinds the name says enough. */
function impliedDeclaration({ Kind, Name, Type }: SliceRecord): string | undefined {
  if (Kind === "Class") return `@interface ${Name}`;
  if (Kind === "Protocol") return `@protocol ${Name}`;
  return Type === "Enumeration Case" ? Name : undefined;
}

function symbolOf({ record, declaration }: Parsed, entity: Entity): ModelSymbol {
  const symbol: ModelSymbol = { path: record.Path, name: record.Name, kind: record.Kind, entity };
  if (entity.kind !== "unusable") symbol.doc = docOf(record);
  if (record.Borrowed) symbol.borrowed = true;
  if (record.Edition1?.Added) symbol.added = true;
  if (isOutline(record)) symbol.abstracted = "in outline: the database has `id` for every object";
  if (record.Guessed) symbol.guessed = record.Guessed;
  const body = enumBody(declaration);
  if (body?.elided && !body.base && entity.kind === "type") {
    symbol.guessed = [...(record.Guessed ?? []), "enum width: none is stated, so it is C's int"];
  }
  if (symbol.doc && symbol.guessed) symbol.doc.guessed = symbol.guessed.map(prose);
  return symbol;
}

function displayName({ Name, Owner, Kind }: SliceRecord): string {
  return Owner && (Kind === "Method" || Kind === "Property") ? `${Owner.Name}.${Name}` : Name;
}

function membersByOwner(symbols: ModelSymbol[], types: TypeDefinition[]): Exports["members"] {
  const members = new Map<TypeKey, Method[]>();
  for (const { kind, keys } of types) {
    if (kind === "class" || kind === "protocol") members.set(keys[0], []);
  }
  for (const { entity } of symbols) {
    const member = memberOf(entity);
    if (member) members.get(member.owner)?.push(...member.methods);
  }
  return [...members]
    .filter(([, methods]) => methods.length > 0)
    .map(([owner, methods]) => [owner, JSON.stringify(methods)]);
}
