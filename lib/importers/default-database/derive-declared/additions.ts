import { printDeclaration } from "../../../declparse/print";
import type { CType, Declaration, Signature } from "../../../declparse/syntax";
import { decayed } from "../derive/translate";
import { OPTIONAL_MARK } from "../draft-additions";
import { DARWIN, moduleOf } from "../modules";
import { javaScriptName, type SdkContainer, typingName } from "../sdk";
import { ownerName } from "../signatures";
import { named } from "../types";
import { compareVersions } from "./availability";
import { encodedType } from "./encodings";
import { spelledType } from "./lexicon";
import { accessorOf, type Scanned, type Versions } from "./scans";
import { isForMacOS } from "./sources";
import { type Sourced, typesOn } from "./symbols";
import { genericsOf, type TypesScope } from "./types";

/** An encoding does not tell a `long` from an integer of 64 bits, but such a name does. */
const SIZED_NAME = /64|LongLong/;
const SIZED: Readonly<Record<string, string>> = { q: "int64_t", Q: "uint64_t" };

/**
 * Fills in `additions`. The scans also have what is unavailable on macOS, unmarked, so a symbol that
 * the package lacks needs a reason for that: it is inline, it is newer, its name clashed, or both a
 * scan and a page give it a version of macOS.
 */
export function deriveAdditions(symbols: readonly Sourced[], scope: TypesScope): void {
  const { sdk, facts } = scope;
  const newest = symbols
    .flatMap(({ scanned }) => scanned?.introduced ?? [])
    .reduce((a, b) => (compareVersions(a, b) < 0 ? b : a), "0");
  const isNewer = ({ introduced = "0" }: Versions): boolean =>
    compareVersions(introduced, newest) > 0;
  const owners = new Map(
    [...sdk.classes.values(), ...sdk.protocols.values(), ...newerOwners(isNewer, scope)].map(
      (each) => [ownerName(each), each],
    ),
  );

  const known = new Set(symbols.map(({ typed }) => typed.key));
  for (const [key, scanned] of scope.scanned) {
    const [first = "", member] = key.split(" ");
    const owner = member === undefined ? undefined : owners.get(first);
    const module = scope.moduleOfScan(scanned.scan);
    if (member === undefined) {
      const isKnown = sdk.functions.has(key) || sdk.constants.has(key) || key.startsWith("_");
      const isDocumented = scanned.introduced && scope.pagesOf(key).some(isForMacOS);
      if (isKnown || !(scanned.inline || isNewer(scanned) || isDocumented)) continue;
    } else {
      if (scanned.isAccessor || known.has(key)) continue;
      const siblings = owner?.members.filter((each) => each.isClass === member.startsWith("+"));
      const selectors = siblings?.flatMap((each) =>
        each.kind === "method" ? each.selector : [each.getter, each.setter],
      );
      const name = member.slice(1);
      const clashes = siblings?.some((each) => typingName(each) === javaScriptName(name));
      if (!owner || selectors?.includes(name) || !(clashes || isNewer(scanned))) continue;
    }
    const declaration = declarationOf(key, scanned, scope);
    if (!declaration || !module) continue;
    const mark = owner?.kind === "protocol" && !scanned.required ? OPTIONAL_MARK : "";
    facts["declared/additions"].set(key, [module, printDeclaration(declaration) + mark]);
  }
  deriveRenamedVariables(symbols, scope);
}

/** Adds the classes and protocols that the package lacks, and whose members are all newer than it. */
function newerOwners(isNewer: (versions: Versions) => boolean, scope: TypesScope): SdkContainer[] {
  const { sdk, facts } = scope;
  const added: SdkContainer[] = [];
  for (const scan of scope.scans.arm64) {
    const file = scope.moduleOfScan(scan);
    const lists = [
      ["class", scan.classes, sdk.classes],
      ["protocol", scan.formal_protocols, sdk.protocols],
    ] as const;
    for (const [kind, scanned, ours] of lists) {
      for (const [name, { methods = [], ...rest }] of Object.entries(scanned)) {
        const superclass = rest.super ?? undefined;
        const isPlaced = file && (kind === "protocol" || sdk.classes.has(superclass ?? ""));
        if (ours.has(name) || !isPlaced || methods.length === 0 || !methods.every(isNewer))
          continue;
        const adopted = (rest.protocols ?? rest.implements)?.filter((each) =>
          sdk.protocols.has(each),
        );
        const protocols = adopted?.length ? adopted : undefined;
        const owner: SdkContainer = { kind, name, file, protocols: [], members: [] };
        const head: Declaration =
          kind === "class"
            ? { kind: "interface", name, superclass, protocols }
            : { kind, name, protocols };
        facts["declared/additions"].set(ownerName(owner), [file, printDeclaration(head)]);
        added.push(owner);
      }
    }
  }
  return added;
}

/** `#define Old New`, where `New` is a variable, is that variable's symbol under a second name. */
function deriveRenamedVariables(symbols: readonly Sourced[], scope: TypesScope): void {
  const { sdk, facts, scans } = scope;
  const byKey = new Map(symbols.map(({ typed }) => [typed.key, typed]));
  for (const scan of scans.arm64) {
    for (const [name, target] of Object.entries(scan.aliases)) {
      const [source, module] = [sdk.constants.get(target), scope.moduleOfScan(scan)];
      const isTaken = sdk.constants.has(name) || facts["declared/macros"].has(name);
      if (isTaken || !source || !module || moduleOf(source, facts) === DARWIN) continue;
      const type = byKey.get(target)?.slots[0]?.type;
      if (!type) continue;
      const attributes = [{ name: "__asm", arguments: [`"_${target}"`] }];
      const text = printDeclaration({
        kind: "variable",
        storage: "extern",
        name,
        type,
        attributes,
      });
      facts["declared/additions"].set(name, [module, text]);
    }
  }
}

function declarationOf(key: string, scanned: Scanned, scope: TypesScope): Declaration | undefined {
  const [first = "", member] = key.split(" ");
  const [page] = scope.pagesOf(key);
  const documented = page ? typesOn(page, scope) : [];
  const generics = genericsOf(first, scope);
  const types = scanned.slots.flatMap(({ type_name: spelled, typestr = "" }, index): CType | [] => {
    const stated = spelledType(spelled) ?? documented[index];
    const type = (stated && scope.lexicon.normal(stated, generics)) ?? encodedType(typestr, scope);
    if (!stated && SIZED_NAME.test(key) && typestr in SIZED) return named(SIZED[typestr] ?? "");
    return type ? { ...decayed(type), const: undefined } : [];
  });
  const [result, ...others] = types;
  if (!result || types.length !== scanned.slots.length) return undefined;
  const signature: Signature = {
    result,
    parameters: others.map((type, at) => ({
      name: scanned.slots[at + 1]?.name ?? undefined,
      type,
    })),
    ...(scanned.variadic && { variadic: true }),
  };

  const { property, inline } = scanned;
  const isClass = member?.startsWith("+") || undefined;
  if (property) {
    const readonly = property.attributes?.includes("readonly") || undefined;
    const [getter, setter] = [accessorOf(property, "getter"), accessorOf(property, "setter")];
    return {
      kind: "property",
      name: property.name,
      type: result,
      isClass,
      readonly,
      getter,
      setter,
    };
  }
  if (member) return { kind: "method", selector: member.slice(1), isClass, signature };
  if (key in scanned.scan.externs)
    return { kind: "variable", storage: "extern", name: key, type: result };
  const linkage = inline
    ? ({ storage: "static", inline } as const)
    : ({ storage: "extern" } as const);
  return { kind: "function", name: key, signature, ...linkage };
}
