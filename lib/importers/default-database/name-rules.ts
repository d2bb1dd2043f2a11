// Where the package has one type for several, the names around it are all that is left to go by.
import type { CType } from "../../declparse/syntax";
import { doubted, named, pointerTo } from "./types";
import { ANY_CF_TYPE, type Vocabulary } from "./vocabulary";

/** Where a type stands. */
export interface Site {
  /** The name of the function, variable, struct or property, or the selector. */
  symbol: string;
  /** The parameter's or field's name; for a result, the symbol's. Empty inside a callback. */
  name: string;
  role: "result" | "parameter" | "field" | "variable";
  /** A parameter's place, from 1. */
  position: number;
  /** Whether `id` there more likely stands for a CF type than for an object. */
  isC: boolean;
  /** Behind a pointer, or in an array. */
  indirect?: boolean;
  inCallback?: boolean;
}

export const NAME_DOUBTS = {
  cfType: "a CF type is told from names alone",
  class: "Class is told from id by name alone",
  protocol: "Protocol * is told from void * by name alone",
  queue: "dispatch_queue_t is told from NSObject * by name alone",
  cString: "whether a char * is const is told by name alone",
} as const;

const CLASS_NAME = /^(cls|(super)?class)$|[a-z]Class$/;
const CLASS_RESULT = /^class$|[sS]uperclass$|^classFor|Class(Named|For[A-Z]\w*|FromString)?(:|$)/;
const PROTOCOL_NAME = /^(proto|protocol|aProtocol)$/;
const ARGUMENT_LIST_NAME = /^(ap|args|argList|arguments|va_?list|va)$/i;
const BUFFER_NAME = /buf|^out|Out$|^de?st|result|^p\d+$/i;
const TEXT_NAME =
  /name|path|label|str|text|format|fmt|key|type|url|id$|identifier|message|plane|file|source|description/i;

export function guessId(site: Site, vocabulary: Vocabulary): CType {
  const isClass = (site.role === "result" ? CLASS_RESULT : CLASS_NAME).test(site.name);
  if (isClass && !site.isC) return doubted(named("Class"), NAME_DOUBTS.class);
  const stem = site.isC ? cfStemInC(site, vocabulary) : cfStemInMethod(site, vocabulary);
  if (!stem && !site.isC) return named("id");
  return doubted(named(stem ? `${stem}Ref` : ANY_CF_TYPE), NAME_DOUBTS.cfType);
}

export function guessObject(className: string, site: Site, vocabulary: Vocabulary): CType {
  const queue = "dispatch_queue_t";
  return className === "NSObject" && /queue$/i.test(site.name) && vocabulary.typedefs.has(queue)
    ? doubted(named(queue), NAME_DOUBTS.queue)
    : pointerTo(named(className));
}

export function guessVoidPointer(site: Site): CType {
  return PROTOCOL_NAME.test(site.name) && !site.isC && !site.indirect
    ? doubted(pointerTo(named("Protocol")), NAME_DOUBTS.protocol)
    : pointerTo(named("void"));
}

/** A buffer taken for a string would be overrun, so a parameter is const only if named as text. */
export function guessCString(site: Site): CType {
  const isParameter = site.role === "parameter" && !site.inCallback;
  if (isParameter && site.position > 1 && !site.indirect && ARGUMENT_LIST_NAME.test(site.name)) {
    return doubted(named("va_list"), NAME_DOUBTS.cString);
  }
  const isConst =
    !isParameter ||
    (TEXT_NAME.test(site.name) && !BUFFER_NAME.test(site.name) && !/Get|^get/.test(site.symbol));
  const character: CType = isConst ? { ...named("char"), const: true } : named("char");
  return doubted(pointerTo(character), NAME_DOUBTS.cString);
}

/** `CFArrayGetCount` takes a CFArrayRef, `CFArrayCreate` gives one, and `theString` is a CFStringRef. */
function cfStemInC(site: Site, { cfStems }: Vocabulary): string | undefined {
  if (site.inCallback) return undefined;
  const owner = cfStems.find(
    (stem) => site.symbol.startsWith(stem) && /^[A-Z]/.test(site.symbol.slice(stem.length)),
  );
  const creates = owner !== undefined && site.symbol.startsWith("Create", owner.length);
  if (site.role === "result") return creates ? owner : undefined;
  if (site.position === 1 && owner && !creates && !site.indirect) return owner;
  const name = site.name.toLowerCase();
  const candidates = cfStems.filter((stem) => stem === owner || stem.startsWith("CF"));
  return candidates.find((stem) => name.endsWith(withoutPrefix(stem).toLowerCase()));
}

/** Objective-C spells the type out (`CGImage`), or uses its distinctive part (`pixelBuffer`). */
function cfStemInMethod(site: Site, { cfStems }: Vocabulary): string | undefined {
  if (site.inCallback) return undefined;
  const label =
    site.role === "result" ? site.name : (site.symbol.split(":")[site.position - 1] ?? "");
  const makes = (stem: string): boolean =>
    site.role === "result" && label.startsWith(`create${stem}`);
  const spelled = cfStems.find((stem) => label.endsWith(stem) || makes(stem));
  if (spelled) return spelled;
  const tails = cfStems.filter((stem) => {
    const tail = withoutPrefix(stem);
    return /[a-z][A-Z]/.test(tail) && site.name.toLowerCase().endsWith(tail.toLowerCase());
  });
  return tails.length === 1 ? tails[0] : undefined;
}

function withoutPrefix(stem: string): string {
  return stem.replace(/^[A-Z]{2}(?=[A-Z]+$)|^[A-Z]+(?=[A-Z][a-z])/, "");
}
