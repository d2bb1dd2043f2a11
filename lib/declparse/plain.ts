// Methods and functions have thousands of shapes, but nearly all are plain names around a few
// types. Those are put together from the trees of their types, which they then share.
import { annotate } from "./declarators";
import type { Parse } from "./grammar";
import { isStandIn, PARAMETERS_STAND_IN } from "./pieces";
import { isPlainName } from "./shape";
import type { Declaration, MethodDeclaration, Parameter } from "./syntax";

/** With no comment and no literal, every bracket is one. */
const PLAIN_METHOD = /^[-+] ?\([\w *^<>,():]+;$/;
const PLAIN_FUNCTION = /^[\w *]+\([\w *^,()]+\);$/;
const WORD = / *([A-Za-z]\w*) */y;

/** Undefined for any other text, and for one with a fault. */
export function parsePlain(text: string, parse: Parse, parsePart: Parse): Declaration | undefined {
  if (PLAIN_METHOD.test(text)) return parseMethod(text, parsePart);
  return PLAIN_FUNCTION.test(text) ? parseFunction(text, parse, parsePart) : undefined;
}

function parseMethod(text: string, parsePart: Parse): Declaration | undefined {
  let at = text.indexOf("(");
  function nextType(): Parameter | undefined {
    if (text[at] !== "(") return undefined;
    return parsePart("MethodType", text.slice(at, (at = endOfItem(text, at + 1) + 1)));
  }
  function nextName(): string | undefined {
    WORD.lastIndex = at;
    const name = WORD.exec(text)?.[1];
    at = WORD.lastIndex;
    return name && isPlainName(name) ? name : undefined;
  }

  const result = nextType();
  const first = result && nextName();
  if (!first) return undefined;
  const keywords = [first];
  const parameters: Parameter[] = [];
  while (text[at] === ":") {
    at++;
    const typed = nextType();
    const name = typed && nextName();
    const next = name && (text[at] === ";" ? "" : nextName());
    if (!name || next === undefined) return undefined;
    parameters.push({ name, ...typed });
    keywords.push(next);
  }
  // A word that no colon follows is a stray one.
  if (at !== text.length - 1 || (parameters.length > 0 && keywords.at(-1))) return undefined;

  const selector = keywords.join(":");
  const signature = { result: result.type, parameters: parameters.slice() };
  const method: MethodDeclaration = text.startsWith("+")
    ? { kind: "method", isClass: true, selector, signature }
    : { kind: "method", selector, signature };
  return annotate(result.attributes, method);
}

function parseFunction(text: string, parse: Parse, parsePart: Parse): Declaration | undefined {
  const open = text.indexOf("(");
  const items: string[] = [];
  let at = open;
  do items.push(text.slice(at + 1, (at = endOfItem(text, at + 1, ","))).trim());
  while (text[at] === ",");
  // A lone item may be a declarator in parentheses.
  if (items.length < 2 || at !== text.length - 2) return undefined;

  const skeleton = parse("Declaration", `${text.slice(0, open)}${PARAMETERS_STAND_IN};`);
  if (skeleton?.kind !== "function" || !isStandIn(skeleton.signature.parameters[0]))
    return undefined;
  const parameters = items.map((item) => parsePart("Parameters", `(${item})`)?.parameters[0]);
  if (!parameters.every((each) => each !== undefined)) return undefined;
  return { ...skeleton, signature: { result: skeleton.signature.result, parameters } };
}

/** The first `)` or `separator` that is in no further parentheses, or the end of the text. */
function endOfItem(text: string, start: number, separator = ")"): number {
  let at = start;
  for (let depth = 0; at < text.length; at++) {
    const sign = text[at];
    if (depth === 0 && (sign === ")" || sign === separator)) break;
    if (sign === "(") depth++;
    else if (sign === ")") depth--;
  }
  return at;
}
