import { printType } from "../../declparse/print";
import type { FirstEdition, LayoutField, RecordLayout } from "../../symbols/record";
import { restoredIn, typesByEdition } from "./declare";
import { type Draft, type DraftScope, provenance, type TypePrinter, typePrinter } from "./draft";
import { draftCase } from "./draft-constants";
import { type EnumShape, UNKNOWN_BASE } from "./enums";
import { moduleOf } from "./modules";
import { naturalLayout, type RecordShape } from "./record-shapes";
import type { SdkEnum, SdkRecord } from "./sdk";
import { guessesOf, type Typed } from "./signatures";
import { namesIn } from "./types";
import type { Typedef, Vocabulary } from "./vocabulary";

export function draftEnum(source: SdkEnum, shape: EnumShape, { facts }: DraftScope): Draft {
  const { name } = source;
  const module = moduleOf(source, facts);
  const [base = UNKNOWN_BASE, pattern] =
    facts["declared/enums"].get(name) ?? facts.enums.get(name) ?? [];
  const names = new Set(shape.cases.map((item) => item.name));
  const released = new Set(shape.cases.map((item) => item.releasedName));
  const children = shape.cases.flatMap((item, index) => {
    const draft = draftCase(item.name, item.value, module);
    const isExtended = (source.cases[index]?.value ?? 0n) < 0n;
    const guessed = [
      !shape.namesAreKnown && "the C name is put together from the enum's",
      !shape.baseIsKnown && isExtended && "the value depends on the enum's width and sign",
    ];
    const restored = [pattern !== undefined && "name", shape.baseIsKnown && isExtended && "value"];
    Object.assign(draft.record, provenance(guessed, restored));
    if (!released.has(item.name)) draft.record.Edition1 = { Added: true };
    if (names.has(item.releasedName)) return draft;

    const invented = draftCase(item.releasedName, item.value, module);
    invented.record.Retired = `No header has this name. In C it is ${item.name}.`;
    return [invented, draft];
  });
  const head = (type: string): string =>
    shape.isOptions
      ? `typedef NS_OPTIONS(${type}, ${name}) { ... };`
      : `typedef enum ${name} : ${type} { ... } ${name};`;
  const record = {
    Name: name,
    Kind: "Enum",
    Type: "Enumeration",
    Declaration: head(shape.base),
    ...(shape.firstBase !== shape.base && { Edition1: { Declaration: head(shape.firstBase) } }),
    ...provenance(
      [!shape.baseIsKnown && "the width and sign are not recorded"],
      [base !== UNKNOWN_BASE && "width"],
    ),
  } as const;
  return { module, record, mentions: [], children };
}

export function draftRecord(source: SdkRecord, shape: RecordShape, scope: DraftScope): Draft {
  const { facts, vocabulary } = scope;
  const module = moduleOf(source, facts);
  const [early, late] = [typePrinter(module, facts), typePrinter(module, facts)];
  const { first, second } = typesByEdition(shape.typed, scope);
  const [Layout, firstLayout] = [layoutOf(shape, second, late), layoutOf(shape, first, early)];
  const differs = Layout.Fields.some(
    ({ Declaration }, index) => Declaration !== firstLayout.Fields[index]?.Declaration,
  );
  const typedef = vocabulary.recordNames.get(source.name);
  const tag = `${source.kind} ${source.name}`;
  const onIntel = facts["declared/layouts"].get(source.name);
  const Amd64 = onIntel && { Layout: naturalLayout(source.name, onIntel) };
  const record = {
    Name: typedef ?? source.name,
    ...(source.kind === "struct"
      ? ({ Kind: "Struct", Type: "Structure" } as const)
      : ({ Kind: "Union", Type: "Union" } as const)),
    Declaration: typedef ? `typedef ${tag} { ... } ${typedef};` : `${tag};`,
    Layout,
    ...(Amd64 && { Amd64 }),
    ...(differs && { Edition1: { Layout: firstLayout, ...(Amd64 && { Amd64 }) } }),
    ...provenance(guessesOf(second), [
      ...restoredIn(shape.typed, scope),
      shape.fields.some(({ bitWidth }) => bitWidth !== undefined) && "bit widths",
    ]),
  };
  return { module, record, mentions: early.mentions, laterMentions: late.mentions };
}

function layoutOf(shape: RecordShape, { slots }: Typed, { print }: TypePrinter): RecordLayout {
  const Fields = slots.map(({ name, type }, index): LayoutField => {
    const { bitOffset = 0, bitWidth } = shape.fields[index] ?? {};
    const field = { Name: name, Offset: bitOffset >> 3 };
    if (bitWidth === undefined) return { ...field, Declaration: `${print(type, name)};` };
    return { ...field, Declaration: `${print(type, name)} : ${bitWidth};`, BitOffset: bitOffset };
  });
  return { Size: shape.size, Align: shape.align, Fields };
}

/** One record for each name, or two where the editions have it in different modules. */
export function draftTypedefs({ typedefs, laterTypedefs }: Vocabulary): Draft[] {
  const released = [...typedefs].flatMap(([name, typedef]) => {
    const later = laterTypedefs.get(name);
    return later?.module === typedef.module ? [] : draftTypedef(name, typedef);
  });
  const later = [...laterTypedefs].map(([name, typedef]) => {
    const earlier = typedefs.get(name);
    const twin = earlier?.module === typedef.module ? draftTypedef(name, earlier) : undefined;
    const Edition1: FirstEdition = twin
      ? { Declaration: twin.record.Declaration }
      : { Absent: true };
    const { module, record, mentions } = draftTypedef(name, typedef);
    return {
      module,
      record: { ...record, Edition1 },
      mentions: twin?.mentions ?? [],
      laterMentions: mentions,
    };
  });
  return [...released, ...later];
}

function draftTypedef(name: string, { module, type, amd64, restored }: Typedef): Draft {
  const record = {
    Name: name,
    Kind: "Type",
    Type: "Type Alias",
    Declaration: `typedef ${printType(type, name)};`,
    ...(amd64 && { Amd64: { Declaration: `typedef ${printType(amd64, name)};` } }),
    ...provenance([], [restored && "typedef"]),
  } as const;
  return { module, record, mentions: namesIn(type) };
}
