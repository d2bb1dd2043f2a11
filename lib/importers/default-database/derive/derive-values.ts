import { type EnumValues, parseIntegerText } from "../../../enums";
import { mayBeTruncated } from "../draft-constants";
import { shapeEnums } from "../enums";
import { DARWIN, moduleOf } from "../modules";
import { INTEGER_TYPES, wrapped } from "../scalars";
import { globalCounterpart } from "./counterparts";
import type { DeriveScope } from "./pairs";

/** What the probe prints for a constant that is nil until the program has started up. */
const NIL_STRING = "(null)";

/** Fills in `integers`, `strings` and `amd64`. */
export function deriveValues(values: EnumValues, scope: DeriveScope): void {
  const { sdk, reference, facts } = scope;
  const enums = shapeEnums(sdk, facts);
  for (const source of sdk.constants.values()) {
    const text = values.get(source.name)?.arm64;
    if (text === undefined || moduleOf(source, facts) === DARWIN) continue;
    if (source.form === "variable" && source.type.kind === "string" && text !== NIL_STRING) {
      facts.strings.set(source.name, text === source.name ? [] : [JSON.stringify(text)]);
    }
    const printed = parseIntegerText(text);
    if (source.form !== "integer" || printed === undefined) continue;

    // Older probes printed unsigned values as signed, so the type has to say which was meant.
    const declared = globalCounterpart(source.name, reference)?.types[0];
    const translated = declared && scope.translate(declared);
    const typeName = source.hint.enum ?? (translated?.kind === "named" ? translated.name : "");
    const type = enums.get(typeName) ?? INTEGER_TYPES.get(typeName);
    const value = type ? wrapped(printed, type) : printed;
    const isSameValue = BigInt.asIntN(32, value) === source.value;
    if (isSameValue && (value !== source.value || mayBeTruncated(value))) {
      facts.integers.set(source.name, [
        String(value),
        ...(INTEGER_TYPES.has(typeName) ? [typeName] : []),
      ]);
    }
  }

  const cases = new Set(
    [...enums.values()].flatMap((shape) => shape.cases.map(({ name }) => name)),
  );
  for (const [name, { amd64, arm64 }] of values) {
    if (amd64 !== arm64 && (cases.has(name) || sdk.constants.has(name)))
      facts.amd64.set(name, [amd64]);
  }
}
