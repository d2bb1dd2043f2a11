import { type Comment, type Origin, type Paragraph, trimmed } from "../goapi";
import type { Doc, ModelSymbol } from "../model/model";

const ARTICLE = /^(?:The|An?) /;
const VERB =
  /^(?!This )[A-Z][a-z]+[^siu]s (?!that |for |of |used |you |and |indicat|describ|specify)/;

/**
 * A doc comment as gofmt leaves it. `fallback` completes the first sentence of an undescribed
 * symbol, and `notes` are further paragraphs of ours.
 */
export function docComment(
  name: string,
  doc: Doc | undefined,
  fallback: string,
  notes: readonly Paragraph[] = [],
): Comment {
  const comment: Paragraph[] = [
    doc?.description ? lead(name, sentence(doc.description)) : `${name} ${fallback}.`,
  ];
  if (doc?.declaration) comment.push({ kind: "code", text: asCode(doc.declaration) });
  if (doc?.parameters) {
    const items = doc.parameters.map((each) => `${each.name}: ${sentence(each.description)}`);
    comment.push({ kind: "list", title: "Parameters:", items });
  }
  if (doc?.returns) comment.push(`Returns: ${sentence(doc.returns)}`);
  for (const note of notes) comment.push(note);
  if (doc?.introduced) comment.push(`Available since macOS ${sentence(doc.introduced)}`);
  if (doc?.guessed) comment.push(`This rests on a guess: ${sentence(doc.guessed.join("; "))}`);
  if (doc?.link) comment.push(`See ${doc.link}.`);
  if (doc?.retired) comment.push(`Deprecated: ${sentence(doc.retired)}`);
  else if (doc?.deprecated !== undefined) {
    const when = doc.deprecated ? ` in macOS ${sentence(doc.deprecated)}` : ".";
    comment.push(`Deprecated: Apple deprecated it${when}`);
  }
  return trimmed(comment);
}

/** A copy to alter. All copies have one hidden class, as spread ones would not. */
export function copyOfDoc(doc: Doc): Doc {
  return {
    description: doc.description,
    declaration: doc.declaration,
    parameters: doc.parameters,
    returns: doc.returns,
    introduced: doc.introduced,
    deprecated: doc.deprecated,
    elsewhere: doc.elsewhere,
    retired: doc.retired,
    guessed: doc.guessed,
    link: doc.link,
  } satisfies Record<keyof Doc, unknown>;
}

/** A comment of `docComment`'s, for the same thing under another name. */
export function renamed(comment: Comment = [], from: string, to: string): Comment {
  const [first] = comment;
  return typeof first === "string" ? comment.with(0, to + first.slice(from.length)) : comment;
}

export function originOf(cName: string, symbol: ModelSymbol | undefined): Origin {
  const { introduced, deprecated, elsewhere } = symbol?.doc ?? {};
  return { symbol: cName, introduced, deprecated, elsewhere };
}

/** Go's comments start with the name, where the description can be made to. */
function lead(name: string, description: string): string {
  const isNoun = ARTICLE.test(description);
  if (!isNoun && !VERB.test(description)) return `${name}: ${description}`;
  return `${name}${isNoun ? " is " : " "}${description.charAt(0).toLowerCase()}${description.slice(1)}`;
}

/** gofmt would turn a line with no full stop into a heading. */
function sentence(text: string): string {
  return text.endsWith(".") ? text : `${text}.`;
}

/** gofmt reads an indented `- ` or `+ ` as a list's bullet, and `+build` as a build constraint. */
function asCode(declaration: string): string {
  const sign = declaration.charAt(0);
  if (sign !== "-" && sign !== "+") return declaration;
  const rest = declaration.slice(declaration.charAt(1) === " " ? 2 : 1);
  return rest.startsWith("(") ? sign + rest : `${sign}(id)${rest}`;
}
