// What hand-written Go can no longer use when only some classes are generated, and why.
import { posix } from "node:path";
import {
  type Declaration,
  declarationsOf,
  fullName,
  type GoPackage,
  typeKey,
  type TypeRef,
  visitUses,
} from "../goapi";
import { declaredNames, mentionedNames } from "../gosource";
import { sortedBy } from "../support";

/** The C names of classes and protocols, and of functions with `()` after them. */
type Needs = ReadonlySet<string>;

/**
 * The names that `narrowed` lacks, or has with another type, and what each needs. They are written
 * `package.Name`, or `.Method`, since a call does not show its receiver's type.
 */
export function lostNames(
  whole: readonly GoPackage[],
  narrowed: readonly GoPackage[],
): Map<string, Needs> {
  const kept = new Map(
    narrowed.flatMap((own) =>
      declarationsOf(own).map((each) => [`${own.name}.${fullName(each)}`, keyOf(each)]),
    ),
  );
  const lost = new Map<string, Set<string>>();
  const changed: [string, Declaration][] = [];
  for (const { name: home, files } of whole) {
    for (const { declarations } of files) {
      // A class or a protocol has a file to itself, and its type comes first.
      const fileOwner =
        declarations[0]?.kind === "type" ? declarations[0].origin?.symbol : undefined;
      for (const each of declarations) {
        const key = kept.get(`${home}.${fullName(each)}`);
        const isMethod = each.kind === "func" && each.receiver !== undefined;
        if (key === undefined && !isMethod) {
          const symbol = each.origin?.symbol;
          const need = fileOwner ?? /\[(\S+)/.exec(symbol ?? "")?.[1] ?? (symbol && `${symbol}()`);
          lost.set(`${home}.${each.name}`, new Set(need ? [need] : []));
        } else if (key !== undefined && key !== keyOf(each)) {
          changed.push([isMethod ? `.${each.name}` : `${home}.${each.name}`, each]);
        }
      }
    }
  }
  for (const [mention, declaration] of changed) {
    const needs = lost.get(mention) ?? new Set();
    visitUses(typeOf(declaration), (use) => {
      if (use.kind === "name")
        lost.get(`${use.package}.${use.name}`)?.forEach((each) => needs.add(each));
    });
    lost.set(mention, needs);
  }
  return lost;
}

function typeOf(declaration: Declaration): TypeRef | undefined {
  if (declaration.kind === "func") return declaration.signature;
  if (declaration.kind !== "type") return undefined;
  const { type } = declaration;
  return type.kind === "struct" || type.kind === "interface" ? undefined : type;
}

function keyOf(declaration: Declaration): string {
  const type = typeOf(declaration);
  return type ? typeKey(type) : declaration.kind;
}

/** The files that mention a lost name, or a name of another such file, in order, with all that each needs. */
export function leaveOutUsers(
  sources: ReadonlyMap<string, string>,
  lostAtFirst: ReadonlyMap<string, Needs>,
): Map<string, Needs> {
  const [lost, leftOut] = [new Map(lostAtFirst), new Map<string, Needs>()];
  const files = [...sources].map(([path, text]) => {
    const owner = posix.basename(posix.dirname(path));
    const declared = declaredNames(text).map((name) =>
      name.includes(".") ? name.slice(name.indexOf(".")) : `${owner}.${name}`,
    );
    return { path, declared, mentions: mentionedNames(text, owner) };
  });
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const { path, declared, mentions } of files) {
      const missing = mentions.flatMap((name) => lost.get(name) ?? []);
      const needs = new Set(missing.flatMap((each) => [...each]));
      if (missing.length === 0 || needs.size === leftOut.get(path)?.size) continue;
      isSettled = false;
      leftOut.set(path, needs);
      for (const name of declared) lost.set(name, new Set([...(lost.get(name) ?? []), ...needs]));
    }
  }
  return new Map(sortedBy(leftOut, ([path]) => path));
}

export function describeNeeds(needs: Needs): string {
  const sorted = [...needs].sort();
  const classes = sorted.filter((name) => !name.endsWith("()"));
  const functions = sorted.filter((name) => name.endsWith("()")).map((name) => name.slice(0, -2));
  if (functions.length > 0) return `${functions.join(", ")} (--classes makes no C function)`;
  return classes.length > 0 ? `--classes ${classes.join(",")}` : "other classes";
}
