// Clang prints a type as a declaration with its name left out. These put names back.

const NOT_A_NAME =
  /^(?:_[_A-Z].*|const|volatile|restrict|signed|unsigned|int|long|short|nullable|nonnull)$/;

/** What a parameter of a block or function pointer may have, and clang does not print. */
const TYPE_ATTRIBUTE = /__attribute__\s*\(\(\s*_*(ns_consumed|cf_consumed)_*\s*\)\)/g;

/** `void (^)(int)` and `done` make `void (^done)(int)`. */
export function declare(type: string, name: string): string {
  if (name === "") return type;
  const at = nameSlot(type);
  const before = type.slice(0, at).trimEnd();
  return `${before}${/[*^(]$/.test(before) ? "" : " "}${name}${type.slice(at)}`;
}

/** A function's type, with `parameters` in place of its own. */
export function withParameters(type: string, parameters: string): string {
  const at = nameSlot(type);
  return `${type.slice(0, at)}(${parameters})${type.slice(closing(type, at) + 1)}`;
}

export function isFunctionType(type: string): boolean {
  return type[nameSlot(type)] === "(";
}

export function isVariadic(functionType: string): boolean {
  return functionType.slice(0, closing(functionType, nameSlot(functionType))).endsWith("...");
}

/**
 * Gives the parameters of the blocks and function pointers in `type` the names that they have in
 * `source`, which starts before the first list and may run on past the last.
 */
export function nameParameters(type: string, source: string): string {
  const lists = parameterLists(type);
  if (lists.length === 0) return type;
  const plainSource = withoutAttributes(
    source.replace(TYPE_ATTRIBUTE, " __objcgo_$1 "),
    () => true,
  );
  const written = parameterLists(plainSource).map(([from, to]) => plainSource.slice(from, to));
  return lists.reduceRight((text, [from, to], i) => {
    const types = splitList(type.slice(from, to));
    const sources = splitList(written[i] ?? "");
    if (types.length !== sources.length) return text;
    const named = types.map((each, k) => nameParameter(each, sources[k] ?? ""));
    return text.slice(0, from) + named.join(", ") + text.slice(to);
  }, type);
}

/** The name is the one word of the source that the type does not account for. */
function nameParameter(type: string, source: string): string {
  const words = outerWords(source);
  const extra = words.filter((word) => !NOT_A_NAME.test(word));
  for (const word of outerWords(type)) {
    if (extra.includes(word)) extra.splice(extra.indexOf(word), 1);
  }
  // An array or a typedef of one has become a pointer, and other words then differ too.
  const name = extra.length === 1 && source.trim() !== extra[0] ? extra[0] : undefined;
  const attributes = words.flatMap((word) => /^__objcgo_(.+)/.exec(word)?.[1] ?? []);
  const declared = declare(nameParameters(type, source), name ?? "");
  return [...attributes.map((each) => `__attribute__((${each}))`), declared].join(" ");
}

function outerWords(text: string): string[] {
  const head = text.slice(0, parameterLists(text)[0]?.[0]);
  return head.replace(/<.*>|\[.*\]/gs, " ").match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];
}

export function withoutAttributes(text: string, drop: (attribute: string) => boolean): string {
  if (!text.includes("__attribute")) return text;
  let result = "";
  let done = 0;
  for (const { index, 0: keyword } of text.matchAll(/\s*__attribute(?:__)?\s*(?=\()/g)) {
    const end = closing(text, index + keyword.length) + 1;
    if (index < done || !drop(text.slice(index, end))) continue;
    result += text.slice(done, index);
    done = end;
  }
  return result + text.slice(done);
}

function nameSlot(type: string): number {
  if (!/[()[]/.test(type)) return type.length;
  for (let i = 0; i < type.length; i++) {
    const character = type[i];
    const isOperand =
      character === "(" && /(?:__attribute__|_Atomic|_BitInt|typeof ?)$/.test(type.slice(0, i));
    if (character === "<" || character === "{" || isOperand) i = closing(type, i);
    else if (character === "(" && /^\(+[*^]/.test(type.slice(i))) continue;
    else if (character === "(" || character === ")" || character === "[") return i;
  }
  return type.length;
}

/** The inside of each outermost list that follows a `)`, as in `(^)(…)` and `(*)(…)`. */
function parameterLists(text: string): [from: number, to: number][] {
  const lists: [number, number][] = [];
  let previous = "";
  for (let i = 0; i < text.length; i++) {
    const from = i + 1;
    if (text[i] === "<" || text[i] === "{") i = closing(text, i);
    else if (text[i] === "(" && previous === ")") lists.push([from, (i = closing(text, i))]);
    previous = text[i]?.trim() || previous;
  }
  return lists;
}

function splitList(list: string): string[] {
  const items: string[] = [];
  let from = 0;
  for (let i = 0; i <= list.length; i++) {
    if (list[i] === "(" || list[i] === "<") i = Math.min(closing(list, i), list.length - 1);
    else if (list[i] === "," || i === list.length) {
      items.push(list.slice(from, i).trim());
      from = i + 1;
    }
  }
  return items;
}

/** Where the bracket at `open` is closed, or the text's end. */
function closing(text: string, open: number): number {
  const opener = text[open];
  const closer = opener === "<" ? ">" : opener === "{" ? "}" : ")";
  let depth = 0;
  for (let i = open; i < text.length; i++) {
    if (text[i] === opener) depth++;
    else if (text[i] === closer && --depth === 0) return i;
  }
  return text.length;
}
