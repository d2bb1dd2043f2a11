import type { SliceRecord } from "../symbols/slice";
import type { Doc } from "./model";

const UNTIDY = /[^\x20-\x7e]|^ | $| {2}/;
const BLANKS_AND_CONTROLS = /[\s\p{Cc}\p{Cf}\p{Cs}]+/gu;

/** Text on one line can stand in a comment without ever leaving it. */
export function oneLine(text: string): string {
  return UNTIDY.test(text) ? text.replace(BLANKS_AND_CONTROLS, " ").trim() : text;
}

/** gofmt would turn doubled quotes in a comment's prose into curly ones. */
export function prose(text: string): string {
  return oneLine(text).replace(/''+|``+/g, '"');
}

export function docOf(record: SliceRecord): Doc {
  const doc: Doc = {};
  if (record.Description) doc.description = prose(record.Description);
  const declaration = record.Shown ?? record.Declaration;
  if (declaration) doc.declaration = oneLine(declaration);
  if (record.Return) doc.returns = prose(record.Return);

  const parameters = record.Parameters?.flatMap(({ Name, Description }) =>
    Description ? [{ name: prose(Name), description: prose(Description) }] : [],
  );
  if (parameters?.length) doc.parameters = parameters;

  const macos = record.Platforms?.find((platform) => platform.Name.toLowerCase() === "macos");
  if (macos?.IntroducedAt) doc.introduced = prose(macos.IntroducedAt);
  if (macos?.DeprecatedAt || macos?.Deprecated || record.Deprecated) {
    doc.deprecated = prose(macos?.DeprecatedAt ?? "");
  }
  if (record.Elsewhere) doc.elsewhere = record.Elsewhere;
  if (record.Retired) doc.retired = prose(record.Retired);
  return doc;
}
