import { BYTE, pointerTo, sliceOf, typeKey } from "../goapi/type-ref";
import { ANY_HANDLE, RAW, unmappable } from "./basic-go-types";
import { isErrorPointer } from "./bridged-shape";
import type { GoParameter, GoSignature, GoType } from "./go-type";
import { isObjectArray, objectBehind } from "./out-parameters";
import type { ParameterNamer } from "./parameter-names";
import { type ObjectShape, type ParameterShape, type Shape, underlying } from "./shape";

/**
 * Where a type stands. A `parameter` accepts whatever will do, so an object is an interface; a
 * `value` is concrete; and in `memory`, behind a pointer, nothing can be converted.
 */
export type Position = "parameter" | "value" | "memory";

/**
 * Who implements a signature. A `call` is one that only Go makes. A `callback` is concrete
 * throughout, since Go may receive it; so is `either`, but that it takes any object of a protocol.
 */
export type Style = "call" | "callback" | "either";

/** One package's view of types. */
interface Mapper {
  context: { namer: ParameterNamer };
  isAutomatic: boolean;
  of(shape: Shape, position: Position): GoType;
  object(shape: ObjectShape, position: Position): GoType;
}

export function assembleSignature(
  mapper: Mapper,
  resultShape: Shape,
  declared: readonly ParameterShape[],
  variadic: true | undefined,
  style: Style,
): GoSignature {
  let result = mapper.of(resultShape, "value");
  if (result.abi === "") result = unmappable(result.skipped ?? "array as a result");
  const plain = underlying(resultShape);
  if (plain.kind === "builtin" && plain.irregularResult) {
    result = unmappable(`vector result with a convention of its own: ${typeKey(plain.go)}`);
  }
  // Nobody would free a C string that Go returned.
  if (style !== "call" && result.conversion.kind === "cstring")
    result = { ...RAW, go: pointerTo(BYTE) };

  let { abstracted, skipped } = result;
  const parameters: GoParameter[] = [];
  for (const each of declared) {
    const { name, shape, nonnull, consumed } = each;
    // Some documentation gives the `void` of an empty list a name.
    if (shape.kind === "void" && declared.length === 1) break;
    const { type, out } = outParameter(mapper, each, declared, style) ?? {
      type: parameterType(mapper, shape, style),
      out: each.owned && underlying(shape).kind === "pointer" ? { owned: true } : undefined,
    };
    abstracted ??= type.abstracted;
    skipped ??= type.abi === "v" ? "void as a parameter" : type.skipped;
    parameters.push({
      name: mapper.context.namer.name(name, parameters),
      type,
      nonnull,
      consumed,
      isError: type.outPointer !== undefined && isErrorPointer(shape),
      out: mapper.isAutomatic && !type.outPointer ? undefined : out,
    });
  }
  return { parameters, result, variadic, owned: undefined, abstracted, skipped };
}

function parameterType(mapper: Mapper, shape: Shape, style: Style): GoType {
  if (style === "callback") return mapper.of(shape, "value");
  const lenient = mapper.of(shape, "parameter");
  const fits = style === "call" || lenient.conversion.kind === "proxy";
  return fits || lenient.go === ANY_HANDLE.go ? lenient : mapper.of(shape, "value");
}

/** In edition 2 the runtime copies objects in and out of a Go variable or slice. */
function outParameter(
  mapper: Mapper,
  parameter: ParameterShape,
  all: readonly ParameterShape[],
  style: Style,
): Pick<GoParameter, "type" | "out"> | undefined {
  const pointee = mapper.isAutomatic ? objectBehind(parameter) : undefined;
  if (!pointee) return undefined;
  const isArray = isObjectArray(parameter, all);
  // A callback is not told how long an array is.
  if (isArray && style === "callback") return undefined;
  const pointer = underlying(parameter.shape);
  const { go, abstracted, skipped } =
    pointee.counted && pointer.kind === "pointer"
      ? mapper.of(pointer.to, "value")
      : mapper.object(pointee, "value");
  const { isCounted } = pointee;
  const isError = isErrorPointer(parameter.shape);
  const outPointer = isArray ? sliceOf(go) : pointerTo(go);
  return {
    // DarwinKit's programs pass the address of an NSError as an unsafe.Pointer.
    type: {
      ...RAW,
      go: isError && !isCounted ? RAW.go : outPointer,
      outPointer,
      abstracted,
      skipped,
    },
    out: {
      isArray,
      isCounted,
      isInOut: parameter.isInOut,
      owned: parameter.owned ?? (isError && isCounted ? true : undefined),
    },
  };
}
