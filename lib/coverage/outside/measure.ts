import type { CType } from "../../declparse/syntax";
import { typeKey, type TypeRef } from "../../goapi";
import { ARRAY_CLASS, DICTIONARY_CLASS, STRING_CLASS } from "../../typing/bridged";
import { languageType } from "../../typing/builtin-types";
import type { Share } from "../measure";
import type { ApiIndex } from "./api-index";
import type { Declared } from "./declared";

export interface Count extends Share {
  missing: string[];
}

export interface OutsideCoverage {
  /** By kind, the scans' symbols that have a Go form. */
  bound: Map<string, Count>;
  /** Those that have none, and that the documentation lists for other systems alone. */
  elsewhere: number;
  /** Of the bound, the members that a class declares again, and that its Go type has by embedding. */
  inherited: number;
  /** Over the results and parameters of what is bound. */
  elements: Count;
  typedefs: Count;
  /** Of the bound methods that end in a completion handler, those with an `Await…` form. */
  awaited: Count;
}

/** A setter only keeps the handler, for another method's end. */
const ENDS_IN_HANDLER =
  /^[-+]\[\w+ (?!(?:set|add)Completion\w*:\]).*(?:completion|reply)(?:Handler|Block)?:\]$/i;

export function measureOutside(declared: Declared, api: ApiIndex): OutsideCoverage {
  const coverage = { bound: new Map<string, Count>(), elsewhere: 0, inherited: 0 };
  for (const { key, kind, isElsewhere } of declared.symbols) {
    const isOwn = api.has(key) || languageType(key) !== undefined;
    const isBound = isOwn || (!isElsewhere && isInherited(key, declared, api));
    if (isBound && !isOwn) coverage.inherited++;
    if (!coverage.bound.has(kind)) coverage.bound.set(kind, emptyCount());
    if (isElsewhere && !isBound) coverage.elsewhere++;
    else tally(coverage.bound.get(kind), isBound, key);
  }

  const [elements, typedefs, awaited] = [emptyCount(), emptyCount(), emptyCount()];
  for (const [symbol, types] of declared.signatures) {
    const forms = ENDS_IN_HANDLER.test(symbol) ? api.formsOf(symbol) : undefined;
    if (forms?.endsInFunc) tally(awaited, forms.waits, symbol);
    for (const [position, type] of types.entries()) {
      const goTypes = api.typesAt(symbol, position, types.length - 1);
      if (!type || goTypes.length === 0) continue;
      const check = (
        count: Count,
        name: string,
        pick: (go: TypeRef) => TypeRef | undefined,
      ): void =>
        tally(
          count,
          goTypes.some((go) => shows(pick(go), name, api)),
          `${name} in ${symbol}`,
        );
      const leaf = pointee(type);
      if (leaf.kind !== "named") continue;
      if (declared.typedefs.has(leaf.name) && !languageType(leaf.name)) {
        check(typedefs, leaf.name, (go) => go);
      }
      if (type.kind !== "pointer" || type.to !== leaf) continue;
      if (leaf.name !== ARRAY_CLASS && leaf.name !== DICTIONARY_CLASS) continue;
      const names = leaf.typeArguments?.map(elementName) ?? leaf.protocols ?? [];
      for (const [index, name] of names.entries()) {
        if (!name || name === "id" || !(api.has(name) || declared.typedefs.has(name))) continue;
        check(elements, name, (go) => (go.kind === "map" && index === 0 ? go.key : elementOf(go)));
      }
    }
  }
  return { ...coverage, elements, typedefs, awaited };
}

function isInherited(key: string, { superclasses }: Declared, api: ApiIndex): boolean {
  const [owner = "", member] = key.split(" ");
  if (member === undefined || !api.has(owner)) return false;
  for (let above = superclasses.get(owner); above; above = superclasses.get(above)) {
    if (api.hasInstanceMethod(above, member)) return true;
  }
  return false;
}

function shows(go: TypeRef | undefined, name: string, api: ApiIndex): boolean {
  if (!go) return false;
  if (api.cNameOf(go) === name || api.isSpelled(name, go)) return true;
  if (BRIDGED[name]?.test(typeKey(go))) return true;
  if (name === STRING_CLASS && api.isNamedString(go)) return true;
  return (go.kind === "pointer" || go.kind === "slice") && shows(elementOf(go), name, api);
}

/** The types that Go has in its own words, or in the runtime's. */
const BRIDGED: Readonly<Record<string, RegExp>> = {
  NSString: /^string$/,
  NSData: /^\[\]byte$/,
  NSArray: /^\[\]/,
  NSDictionary: /^map\[/,
  NSObject: /^objc\.I?Object$/,
  CFTypeRef: /^objc\.I?Object$/,
  dispatch_queue_t: /^(dispatch\.Queue|objc\.Handle)$/,
};

function elementOf(go: TypeRef): TypeRef | undefined {
  if (go.kind === "pointer") return go.to;
  return go.kind === "slice" ? go.of : go.kind === "map" ? go.value : undefined;
}

function pointee(type: CType): CType {
  return type.kind === "pointer" ? pointee(type.to) : type;
}

function elementName(type: CType): string | undefined {
  const leaf = pointee(type);
  if (leaf.kind !== "named") return undefined;
  return leaf.name === "id" ? leaf.protocols?.[0] : leaf.name;
}

function emptyCount(): Count {
  return { covered: 0, of: 0, missing: [] };
}

function tally(count: Count | undefined, isCovered: boolean, what: string): void {
  if (!count) return;
  count.of++;
  if (isCovered) count.covered++;
  else count.missing.push(what);
}
