import type { BlobType, SimpleKind } from "../blob-types";
import { draftSdk } from "../draft-sdk";
import { emptyFacts, type Facts } from "../facts";
import { fileDrafts } from "../records";
import type { Sdk, SdkEnum, SdkFunction, SdkMember, SdkRecord } from "../sdk";
import type { Hint } from "../typings";

type Loose = SimpleKind | BlobType;
type Parameter = [name: string, type: Loose, hint?: Hint];

const typeOf = (type: Loose): BlobType => (typeof type === "string" ? { kind: type } : type);

export function smallSdk(parts: {
  [K in keyof Sdk]?: NonNullable<ReturnType<Sdk[K]["get"]>>[];
}): Sdk {
  const kinds = ["constants", "enums", "functions", "classes", "protocols", "records"] as const;
  const maps = kinds.map((kind) => [kind, new Map(parts[kind]?.map((item) => [item.name, item]))]);
  return Object.fromEntries(maps);
}

export function enumeration(name: string, cases: Record<string, number>): SdkEnum {
  const entries = Object.entries(cases).map(([name, value]) => ({ name, value: BigInt(value) }));
  return { name, file: "Kit", cases: entries };
}

export function callable(name: string, result: Loose, ...parameters: Parameter[]): SdkFunction {
  return {
    name,
    file: "Kit",
    signature: {
      result: typeOf(result),
      parameters: parameters.map(([, type]) => typeOf(type)),
      variadic: false,
    },
    hint: { result: {}, parameters: parameters.map(([name, , hint = {}]) => ({ name, hint })) },
  };
}

export function method(selector: string, result: Loose, ...parameters: Parameter[]): SdkMember {
  const { signature, hint } = callable(selector, result, ...parameters);
  const flags = { isClass: false, ownsResult: false, isInitializer: selector.startsWith("init") };
  return { kind: "method", selector, signature, hint: { ...hint, optional: false }, ...flags };
}

export function struct(
  name: string,
  size: number | undefined,
  ...fields: [offset: number, ...Parameter][]
): SdkRecord {
  const placed = fields.map(([offset, name, type, hint = {}]) => ({
    name,
    offset,
    type: typeOf(type),
    hint,
  }));
  return { kind: "struct", name, file: "Kit", size, fields: placed };
}

/** Imports the SDK, and returns a look-up by name. */
export function imported(sdk: Sdk, facts: Facts = emptyFacts()) {
  const records = fileDrafts(draftSdk(sdk, facts));
  return (name: string) => records.find(({ Name }) => Name === name);
}
