import { type ObjectShape, type ParameterShape, underlying } from "./shape";
import { isErrorPointer } from "./bridged-shape";

const PLURAL = /(?:[^su]s|buf|buffer|array|list)$/i;
const COUNT = /count|num|len|size|max|range|cnt/i;
const ALWAYS_MANY = /(?:objects|keys)$/i;

/** The object that a parameter points to, if it does. */
export function objectBehind({ shape }: ParameterShape): ObjectShape | undefined {
  const plain = underlying(shape);
  const pointee = plain.kind === "pointer" ? underlying(plain.to) : undefined;
  return pointee?.kind === "object" ? pointee : undefined;
}

/**
 * Whether a pointer to objects is a C array, which C writes the same way. In doubt it is: a slice
 * of one does no harm where one is meant, but C would write past a single variable.
 */
export function isObjectArray(parameter: ParameterShape, all: readonly ParameterShape[]): boolean {
  const { name = "", shape, isArray } = parameter;
  const plain = underlying(shape);
  if (isArray ?? (plain.kind === "pointer" && plain.const)) return true;
  if (isErrorPointer(shape)) return false;
  if (ALWAYS_MANY.test(name) && objectBehind(parameter)?.className === undefined) return true;
  const isCount = (other: ParameterShape): boolean =>
    other !== parameter && COUNT.test(other.name ?? "") && !objectBehind(other);
  return PLURAL.test(name) && all.some(isCount);
}
