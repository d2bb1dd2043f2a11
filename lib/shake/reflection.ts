import type { SourceFile } from "./program";

export const KEEP_DIRECTIVE = "//objcgo:keep";

/** These call methods by names that they read from data. */
const CALLS_BY_NAME = new Set(["text/template", "html/template", "net/rpc"]);

export interface Reflection {
  /** Methods that the program may ask for by name. */
  names: string[];
  /** A file that can reach any method, when the program does not say which ones it does. */
  unbounded?: string;
}

export function reflectionIn(all: readonly SourceFile[]): Reflection {
  // The runtime looks up the user's own methods, and those that roots.ts keeps for it.
  const files = all.filter(({ isOurs }) => !isOurs);
  const lists = files.flatMap(({ comments }) =>
    comments.filter((comment) => comment.split(/\s/, 1)[0] === KEEP_DIRECTIVE),
  );
  const reflecting = files.filter(
    (file) => file.selected.has("MethodByName") || computesNames(file),
  );
  const naming = reflecting.length > 0 ? files.filter((file) => file.seesBindings) : [];
  const texts = [...lists, ...[...reflecting, ...naming].flatMap(({ strings }) => [...strings])];
  return {
    names: texts.flatMap((text) => text.match(/\p{Lu}[\p{L}\p{N}_]*/gu) ?? []),
    unbounded: lists.length > 0 ? undefined : files.find(computesNames)?.path,
  };
}

function computesNames({ imports, selected, calledWithValues, seesBindings }: SourceFile): boolean {
  const paths = imports.map(({ path }) => path);
  if (paths.some((path) => CALLS_BY_NAME.has(path))) return true;
  if (calledWithValues.has("MethodByName")) return true;
  // Libraries count methods to tell `any` from other interfaces.
  if (selected.has("NumMethod") && (seesBindings || calledWithValues.has("Method"))) return true;
  return (
    paths.includes("reflect") && ["Method", "Methods"].some((name) => calledWithValues.has(name))
  );
}
