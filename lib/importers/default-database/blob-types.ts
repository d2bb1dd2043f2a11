/** The package's binary metadata, decoded as it stands: nothing is corrected here. */
export interface Blob {
  constants: BlobConstant[];
  enums: BlobEnum[];
  functions: BlobFunction[];
  protocols: BlobContainer[];
  classes: BlobContainer[];
  structs: BlobRecord[];
  unions: BlobRecord[];
  /** Every distinct signature. Functions and members share these objects. */
  signatures: BlobSignature[];
}

export type BlobConstant = { name: string } & (
  | { form: "variable"; type: BlobType }
  | { form: "integer"; value: bigint }
  | { form: "float"; value: number }
  | { form: "string" }
);

export interface BlobEnum {
  name: string;
  cases: { name: string; value: bigint }[];
}

export interface BlobFunction {
  name: string;
  signature: BlobSignature;
}

/** A class or a protocol. */
export interface BlobContainer {
  name: string;
  superclass?: string;
  protocols: string[];
  members: BlobMember[];
}

export type BlobMember = BlobMethod | BlobProperty;

export interface BlobMethod {
  kind: "method";
  isClass: boolean;
  selector: string;
  signature: BlobSignature;
  ownsResult: boolean;
  isInitializer: boolean;
}

export interface BlobProperty {
  kind: "property";
  isClass: boolean;
  name: string;
  getter: string;
  setter?: string;
  type: BlobType;
}

/** A struct or a union. */
export interface BlobRecord {
  name: string;
  /** Absent for an incomplete struct. */
  size?: number;
  fields: { name: string; offset: number; type: BlobType }[];
}

export interface BlobSignature {
  result: BlobType;
  parameters: BlobType[];
  variadic: boolean;
}

export const SIMPLE_KINDS = {
  0: "int8",
  1: "int32",
  2: "int16",
  4: "int64",
  6: "uint32",
  7: "uint16",
  9: "uint64",
  10: "float",
  11: "double",
  12: "uint8",
  13: "void",
  14: "cString",
  15: "id",
  18: "instancetype",
  19: "string",
  20: "mutableString",
  22: "selector",
  26: "voidPointer",
  28: "bool",
  30: "int128",
  32: "vector",
  33: "simd",
  34: "complex",
  35: "float16",
} as const;

export type SimpleKind = (typeof SIMPLE_KINDS)[keyof typeof SIMPLE_KINDS];

export type BlobType =
  | { kind: SimpleKind }
  /** `name` is absent where the blob's reference is null. */
  | { kind: "protocol" | "class" | "struct" | "union"; name: string | undefined }
  | { kind: "array"; length: number; of: BlobType }
  | { kind: "pointer"; to: BlobType }
  | { kind: "function" | "block"; signature: BlobSignature };
