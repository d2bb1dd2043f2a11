import type { Comment, Origin } from "../goapi";
import type { Doc, Method, ModelSymbol } from "../model/model";
import { docComment, originOf } from "./doc-comment";
import type { Form } from "./forms";

/** A method, with the symbol that declares it if that is this framework's. */
export interface Member {
  method: Method;
  symbol?: ModelSymbol;
}

export function memberDoc(
  { method, symbol }: Member,
  form: Form,
  notes: readonly string[],
  name = form.name,
): Comment {
  const doc = symbol?.doc;
  const sends = `sends ${printable(method.selector)}`;
  if (form.kind !== "plain") {
    const how =
      form.kind === "error"
        ? "and returns its failure as an error"
        : "with any object for a protocol";
    return docComment(name, onlyStatus(doc), `${sends} ${how}`);
  }
  return docComment(name, method.accessor === "setter" ? asSetter(doc) : doc, sends, notes);
}

export function memberOrigin(owner: string, { method, symbol }: Member): Origin {
  return originOf(`${method.isClass ? "+" : "-"}[${owner} ${method.selector}]`, symbol);
}

/** The comment of a function that only passes its call on. */
export function forwarderDoc(name: string, { symbol }: Member, sentence: string): Comment {
  return docComment(name, onlyStatus(symbol?.doc), sentence);
}

/** A C name or selector, as it may stand in a comment. */
export function printable(name: string): string {
  return /^[\w:]*$/.test(name) ? name : name.replace(/[^\w:$]/g, "?");
}

function onlyStatus(doc: Doc | undefined): Doc | undefined {
  return doc?.deprecated === undefined ? undefined : { deprecated: doc.deprecated };
}

function asSetter(doc: Doc | undefined): Doc | undefined {
  const description = doc?.description?.replace(
    /^(?:The|An?) /,
    (article) => `Sets ${article.toLowerCase()}`,
  );
  return doc && { ...doc, description };
}
