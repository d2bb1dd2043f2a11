import { parseDeclaration } from "../declparse";
import type { Expression } from "../declparse/syntax";
import type { SliceRecord } from "../symbols/slice";
import { skipped } from "./entities";
import type { Entity } from "./model";

/** Adds what a compiler or a linker found out about a symbol, which its declaration does not say. */
export function asCompiled(entity: Entity, { Unexported, Value, Body }: SliceRecord): Entity {
  if (Unexported) return skipped("no library exports it", true);
  if (Body && entity.kind === "function") return { ...entity, body: Body };
  const value = Value !== undefined && entity.kind === "constant" && expressionOf(Value);
  return value ? { ...entity, value, exact: true } : entity;
}

function expressionOf(literal: string): Expression | undefined {
  if (/^\d+$/.test(literal)) return { kind: "number", text: literal };
  const parsed = parseDeclaration(`#define value ${literal}`);
  return parsed.ok && parsed.declaration.kind === "macro" ? parsed.declaration.value : undefined;
}
