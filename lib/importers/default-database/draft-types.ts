import { printType } from "../../declparse/print";
import type { LayoutField } from "../../symbols/record";
import { type Draft, type DraftScope, provenance, typePrinter } from "./draft";
import { draftCase } from "./draft-constants";
import { type EnumShape, UNKNOWN_BASE } from "./enums";
import type { RecordShape } from "./layout";
import { moduleOf } from "./modules";
import type { SdkEnum, SdkRecord } from "./sdk";
import { namesIn } from "./types";
import type { Typedef } from "./vocabulary";

export function draftEnum(source: SdkEnum, shape: EnumShape, { facts }: DraftScope): Draft {
  const { name } = source;
  const module = moduleOf(source, facts);
  const [base = UNKNOWN_BASE, pattern] = facts.enums.get(name) ?? [];
  const children = shape.cases.map((item, index) => {
    const draft = draftCase(item.name, item.value, module);
    const isExtended = (source.cases[index]?.value ?? 0n) < 0n;
    const guessed = [
      !shape.namesAreKnown && "the C name is put together from the enum's",
      !shape.baseIsKnown && isExtended && "the value depends on the enum's width and sign",
    ];
    Object.assign(
      draft.record,
      provenance(guessed, [
        pattern !== undefined && "name",
        shape.baseIsKnown && isExtended && "value",
      ]),
    );
    return draft;
  });
  const record = {
    Name: name,
    Kind: "Enum",
    Type: "Enumeration",
    Declaration: shape.isOptions
      ? `typedef NS_OPTIONS(${shape.base}, ${name}) { ... };`
      : `typedef enum ${name} : ${shape.base} { ... } ${name};`,
    ...provenance(
      [!shape.baseIsKnown && "the width and sign are not recorded"],
      [base !== UNKNOWN_BASE && "width"],
    ),
  } as const;
  return { module, record, mentions: [], children };
}

export function draftRecord(
  source: SdkRecord,
  shape: RecordShape,
  { facts, vocabulary }: DraftScope,
): Draft {
  const module = moduleOf(source, facts);
  const { print, mentions } = typePrinter(module, facts);
  const Fields = shape.fields.map(({ name, type, bitOffset, bitWidth }): LayoutField => {
    const field = { Name: name, Offset: bitOffset >> 3 };
    if (bitWidth === undefined) return { ...field, Declaration: `${print(type, name)};` };
    return { ...field, Declaration: `${print(type, name)} : ${bitWidth};`, BitOffset: bitOffset };
  });
  const typedef = vocabulary.recordNames.get(source.name);
  const tag = `${source.kind} ${source.name}`;
  const record = {
    Name: typedef ?? source.name,
    ...(source.kind === "struct"
      ? ({ Kind: "Struct", Type: "Structure" } as const)
      : ({ Kind: "Union", Type: "Union" } as const)),
    Declaration: typedef ? `typedef ${tag} { ... } ${typedef};` : `${tag};`,
    Layout: { Size: shape.size, Align: shape.align, Fields },
    ...provenance(shape.guessed, shape.restored),
  };
  return { module, record, mentions };
}

export function draftTypedef(name: string, { module, type, restored }: Typedef): Draft {
  const record = {
    Name: name,
    Kind: "Type",
    Type: "Type Alias",
    Declaration: `typedef ${printType(type, name)};`,
    ...provenance([], [restored && "typedef"]),
  } as const;
  return { module, record, mentions: namesIn(type) };
}
