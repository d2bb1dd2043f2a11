import { type GoSignature, type GoType, identityOf, signatureText } from "../typing/go-type";
import { UNSAFE_POINTER } from "../typing/basic-go-types";
import { abiSignature, callBody } from "./call-body";
import { bridge } from "./descriptors";
import type { Package } from "./package";

const TEMPORARY_KINDS = new Set(["string", "data", "array", "dictionary", "block"]);

/** Whether Go's bytes are C's, so that a value is passed just by its address. */
export function isDirect({ conversion }: GoType): boolean {
  return conversion.kind === "none" || conversion.kind === "wrapper";
}

/** Whether {@link toC} makes an object that its caller must release. */
export function isTemporary({ conversion }: GoType): boolean {
  return TEMPORARY_KINDS.has(conversion.kind);
}

/** The C pointer for a Go value. Where C forbids nil, a nil Go value stands for an empty one. */
export function toC(pkg: Package, type: GoType, value: string, nonnull = false): string {
  const { conversion } = type;
  const orEmpty = (guard: string, text = value): string =>
    nonnull ? `${bridge(guard)}(${text})` : text;
  switch (conversion.kind) {
    case "none":
      return value;
    case "wrapper":
      return `${value}.Ptr()`;
    case "handle":
      return `${bridge("Pointer")}(${value})`;
    case "proxy":
      return `${bridge("NewProxy")}(&${conversion.descriptor}, ${value})`;
    case "string": {
      const plain = type.text === "string" ? value : `string(${value})`;
      return `${bridge("NewString")}(${orEmpty("NonNilString", plain)})`;
    }
    case "cstring":
      return `${bridge("NewCString")}(${orEmpty("NonNilString")})`;
    case "data":
      return `${bridge("NewData")}(${orEmpty("NonNilSlice")})`;
    case "array":
      return `${bridge("NewArray")}(${orEmpty("NonNilSlice")}, ${elementToC(pkg, conversion.element)})`;
    case "dictionary": {
      const parts = `${elementToC(pkg, conversion.key)}, ${elementToC(pkg, conversion.value)}`;
      return `${bridge("NewDictionary")}(${orEmpty("NonNilMap")}, ${parts})`;
    }
    case "block":
    case "function":
      return `${callableToC(pkg, type, conversion.signature)}(${value})`;
  }
}

/** The Go value for a C pointer. */
export function toGo(pkg: Package, type: GoType, pointer: string): string {
  const { conversion } = type;
  switch (conversion.kind) {
    case "none":
    case "proxy":
      return pointer;
    case "wrapper":
    case "handle":
      return `${conversion.from}(${pointer})`;
    case "string": {
      const text = `${bridge("GoString")}(${pointer})`;
      return type.text === "string" ? text : `${type.text}(${text})`;
    }
    case "cstring":
      return `${bridge("GoCString")}(${pointer})`;
    case "data":
      return `${bridge("GoBytes")}(${pointer})`;
    case "array":
      return `${bridge("GoSlice")}(${pointer}, ${elementToGo(pkg, conversion.element)})`;
    case "dictionary": {
      const parts = `${elementToGo(pkg, conversion.key)}, ${elementToGo(pkg, conversion.value)}`;
      return `${bridge("GoMap")}(${pointer}, ${parts})`;
    }
    case "block":
    case "function":
      return `${callableToGo(pkg, type, conversion.signature)}(${pointer})`;
  }
}

/** The Go value of the C value at an address. */
export function load(pkg: Package, type: GoType, address: string): string {
  if (isDirect(type)) return `*(*${type.text})(${address})`;
  return toGo(pkg, type, `*(*${UNSAFE_POINTER})(${address})`);
}

/** A statement that calls a Go func with the arguments in `frame`, and leaves its result there. */
export function dispatch(
  pkg: Package,
  callee: string,
  signature: GoSignature,
  owned = false,
): string {
  const { parameters, result } = signature;
  const values = parameters.map(({ type }, index) => load(pkg, type, `frame.Arg(${index})`));
  const call = `${callee}(${values.join(", ")})`;
  if (!result.text) return call;
  if (isDirect(result)) return `*(*${result.text})(frame.Result()) = ${call}`;

  const pointer = toC(pkg, result, call);
  const autorelease = bridge(
    result.conversion.kind === "block" ? "AutoreleaseBlock" : "Autorelease",
  );
  const stored = isTemporary(result) && !owned ? `${autorelease}(${pointer})` : pointer;
  return `*(*${UNSAFE_POINTER})(frame.Result()) = ${stored}`;
}

/** The signature of a call from C, where no argument is a temporary of ours. */
export function incomingSignature({ parameters, result }: GoSignature): string {
  return [result.abi, ...parameters.map(({ type }) => type.abi)].join(" ");
}

/** A function of the package for one direction and type, named after both. */
function helper(pkg: Package, direction: "toC" | "toGo", type: GoType, body: () => string): string {
  const { conversion } = type;
  const abi = "signature" in conversion ? incomingSignature(conversion.signature) : "";
  const key = `${direction} ${identityOf(type)} ${conversion.kind} ${abi}`;
  const known = pkg.conversions.get(key);
  if (known) return known;

  const words = identityOf(type)
    .replace(/\0\w+\./g, "")
    .replaceAll("[]", "slice ")
    .match(/\w+/g);
  const header =
    direction === "toC"
      ? `(value ${identityOf(type)}) ${UNSAFE_POINTER}`
      : `(target ${UNSAFE_POINTER}) ${identityOf(type)}`;
  const wanted = `${direction}_${words?.join("_")}`;
  return pkg.conversions.add(key, wanted, (name) => `func ${name}${header} {\n${body()}}\n`);
}

/** A collection takes each element owned, and can hold no nil. */
function elementToC(pkg: Package, type: GoType): string {
  if (type.conversion.kind === "block") return callableToC(pkg, type, type.conversion.signature);
  return helper(pkg, "toC", type, () => {
    const pointer = toC(pkg, type, "value", true);
    const owned = isTemporary(type) || type.conversion.kind === "proxy";
    return `\treturn ${owned ? pointer : `${bridge("Retain")}(${pointer})`}\n`;
  });
}

function elementToGo(pkg: Package, type: GoType): string {
  const { conversion } = type;
  if (conversion.kind === "wrapper" || conversion.kind === "handle") return conversion.from;
  if (conversion.kind === "block") return callableToGo(pkg, type, conversion.signature);
  if (type.text === "string") return bridge("GoString");
  return helper(pkg, "toGo", type, () => `\treturn ${toGo(pkg, type, "target")}\n`);
}

function callableToC(pkg: Package, type: GoType, signature: GoSignature): string {
  return helper(pkg, "toC", type, () => {
    const descriptor = pkg.descriptors.signature(incomingSignature(signature));
    const make =
      type.conversion.kind === "block"
        ? `${bridge("NewBlock")}(&${descriptor}`
        : `${bridge("NewFunctionPointer")}(&${descriptor}, value`;
    return (
      "\tif value == nil {\n\t\treturn nil\n\t}\n" +
      `\treturn ${make}, func(frame *${bridge("Frame")}) {\n` +
      `\t\t${dispatch(pkg, "value", signature)}\n\t})\n`
    );
  });
}

function callableToGo(pkg: Package, type: GoType, signature: GoSignature): string {
  return helper(pkg, "toGo", type, () => {
    const isBlock = type.conversion.kind === "block";
    const descriptor = pkg.descriptors.signature(abiSignature(signature));
    const callee = isBlock
      ? `held.Call(&${descriptor}, `
      : `${bridge("CallFunctionPointer")}(target, &${descriptor}, `;
    const body = callBody(pkg, signature, { callee }).replace(/^\t/gm, "\t\t");
    return (
      "\tif target == nil {\n\t\treturn nil\n\t}\n" +
      (isBlock ? `\theld := ${bridge("HoldBlock")}(target)\n` : "") +
      `\treturn func${signatureText(signature)} {\n${body}\t}\n`
    );
  });
}
