import type { Doc, Method, ModelSymbol } from "../model/model";
import { isTemporary } from "./conversions";
import { docComment } from "./doc-comment";
import type { Form } from "./forms";

/** A method, with the symbol that declares it if that is this framework's. */
export interface Member {
  method: Method;
  symbol?: ModelSymbol;
}

export const OWNED_NOTE = "The caller owns the result and must release it.";

export function memberDoc({ method, symbol }: Member, form: Form, name = form.name): string {
  const doc = symbol?.doc;
  const sends = `sends ${printable(method.selector)}`;
  if (form.kind !== "plain") {
    const how =
      form.kind === "error"
        ? "and returns its failure as an error"
        : "with any object for a protocol";
    return docComment(name, onlyStatus(doc), `${sends} ${how}`);
  }
  const { result } = form.signature;
  const notes = method.owned && result.text && !isTemporary(result) ? [OWNED_NOTE] : [];
  return docComment(name, method.accessor === "setter" ? asSetter(doc) : doc, sends, notes);
}

/** The comment of a function that only passes its call on. */
export function forwarderDoc(name: string, { symbol }: Member, sentence: string): string {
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
