import { PLACEHOLDER } from "./shape";

/** Builds the tree of a text from the slots of its shape. */
export type Template<T> = (slots: string[]) => T;

/** Parts of the example's tree that hold no placeholder are shared by every tree built from it. */
export function templateOf<T>(example: T): Template<T> {
  return (compile(example) as Template<T> | undefined) ?? (() => example);
}

/** Undefined for a part that is the same whatever the slots hold. */
function compile(part: unknown): Template<unknown> | undefined {
  if (typeof part === "string") return compileText(part);
  if (typeof part !== "object" || part === null) return undefined;
  const holes: { key: string; fill: Template<unknown> }[] = [];
  for (const key in part) {
    const fill = compile(part[key as keyof typeof part]);
    if (fill) holes.push({ key, fill });
  }
  if (holes.length === 0) return undefined;
  if (Array.isArray(part)) {
    const items = part.map(
      (item): Template<unknown> =>
        () =>
          item,
    );
    for (const { key, fill } of holes) items[Number(key)] = fill;
    return (slots) => items.map((item) => item(slots));
  }
  return (slots) => {
    const copy: Record<string, unknown> = { ...part };
    for (const { key, fill } of holes) copy[key] = fill(slots);
    return copy;
  };
}

function compileText(text: string): Template<unknown> | undefined {
  if (!text.includes("$")) return undefined;
  // Text and slot numbers, in turn.
  const [head = "", ...rest] = text.split(PLACEHOLDER);
  if (rest.length === 0) return undefined;
  if (rest.length === 2 && head === "" && rest[1] === "") {
    const slot = Number(rest[0]);
    return (slots) => slots[slot];
  }
  const parts = rest.flatMap((slot, index) =>
    index % 2 === 0 ? [{ slot: Number(slot), tail: rest[index + 1] ?? "" }] : [],
  );
  return (slots) => {
    let result = head;
    for (const { slot, tail } of parts) result += (slots[slot] as string) + tail;
    return result;
  };
}
