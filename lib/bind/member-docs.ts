import { printDeclaration } from "../declparse/print";
import type { Comment, Origin } from "../goapi";
import { oneLine } from "../model/docs";
import type { Doc, Method, ModelSymbol } from "../model/model";
import { copyOfDoc, docComment, originOf } from "./doc-comment";
import type { Form } from "./forms";

const PLAIN_NAME = /^[\w:]*$/;

/** A method, with the symbol that declares it if that is this framework's. */
export interface Member {
  method: Method;
  symbol: ModelSymbol | undefined;
  /** Where another type of this framework declares it. That type reports it; this one only tells of it. */
  inheritedFrom: ModelSymbol | undefined;
}

export function memberFor(method: Method, symbol?: ModelSymbol): Member {
  return { method, symbol, inheritedFrom: undefined };
}

export function inherit({ method, symbol, inheritedFrom }: Member): Member {
  return { method, symbol: undefined, inheritedFrom: symbol ?? inheritedFrom };
}

export function memberDoc(
  owner: string,
  member: Member,
  form: Form,
  notes: readonly string[],
  name = form.name,
): Comment {
  const { method } = member;
  if (form.kind !== "plain") {
    const how =
      form.kind === "error"
        ? "and returns its failure as an error"
        : "with any object for a protocol";
    return derivedDoc(name, member, `calls ${messageName(owner, method)} ${how}`, notes);
  }
  const doc = docOf(member);
  if (doc.description)
    return docComment(name, method.accessor === "setter" ? asSetter(doc) : doc, "", notes);
  if (!method.accessor) return docComment(name, doc, `calls ${messageName(owner, method)}`, notes);
  const property = `the ${method.isClass ? "class " : ""}property ${printable(owner)}.${printable(propertyName(member))}`;
  return docComment(
    name,
    doc,
    `${method.accessor === "getter" ? "returns" : "sets"} ${property}`,
    notes,
  );
}

/** The comment of a function that stands for a method in another form, which Apple's words do not fit. */
export function derivedDoc(
  name: string,
  member: Member,
  sentence: string,
  notes: readonly string[] = [],
): Comment {
  const doc = copyOfDoc(docOf(member));
  doc.description = doc.parameters = doc.returns = undefined;
  return docComment(name, doc, sentence, notes);
}

export function memberOrigin(owner: string, { method, symbol, inheritedFrom }: Member): Origin {
  const cName = `${method.isClass ? "+[" : "-["}${owner} ${method.selector}]`;
  return originOf(cName, symbol ?? inheritedFrom);
}

/** `-[NSWindow close]`, as it may stand in a comment. */
export function messageName(owner: string, { isClass, selector }: Method): string {
  return `${isClass ? "+" : "-"}[${printable(owner)} ${printable(selector)}]`;
}

/** A C name or selector, as it may stand in a comment. */
export function printable(name: string): string {
  return PLAIN_NAME.test(name) ? name : name.replace(/[^\w:$]/g, "?");
}

/** Every subclass declares its ancestors' initialisers again. */
const declarations = new WeakMap<Method, Doc>();

/** Of another framework's method we have no documentation, but its signature still declares it. */
function docOf({ method, symbol, inheritedFrom }: Member): Doc {
  const known = (symbol ?? inheritedFrom)?.doc ?? declarations.get(method);
  if (known) return known;
  const { isClass, selector, signature } = method;
  const declaration = oneLine(printDeclaration({ kind: "method", isClass, selector, signature }));
  const doc = copyOfDoc({ declaration });
  declarations.set(method, doc);
  return doc;
}

function propertyName({ method, symbol, inheritedFrom }: Member): string {
  const fromSetter = (_: string, first: string, rest: string): string => first.toLowerCase() + rest;
  return (symbol ?? inheritedFrom)?.name ?? method.selector.replace(/^set(.)(.*):$/, fromSetter);
}

function asSetter(getter: Doc): Doc {
  const doc = copyOfDoc(getter);
  doc.description &&= doc.description.replace(
    /^(?:The|An?) /,
    (article) => `Sets ${article.toLowerCase()}`,
  );
  return doc;
}
