import type { Doc } from "../model/model";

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
  notes: readonly string[] = [],
  indent = "",
): string {
  const line = `${indent}//`;
  const gap = `${line}\n${line}`;
  let text = `${line} ${doc?.description ? lead(name, sentence(doc.description)) : `${name} ${fallback}.`}\n`;
  if (doc?.declaration) text += `${gap}\t${asCode(doc.declaration)}\n`;
  if (doc?.parameters) {
    text += `${gap} Parameters:\n`;
    for (const each of doc.parameters)
      text += `${line}   - ${each.name}: ${sentence(each.description)}\n`;
  }
  if (doc?.returns) text += `${gap} Returns: ${sentence(doc.returns)}\n`;
  for (const note of notes) text += `${gap} ${note}\n`;
  if (doc?.introduced) text += `${gap} Available since macOS ${sentence(doc.introduced)}\n`;
  if (doc?.deprecated !== undefined) {
    const when = doc.deprecated ? ` in macOS ${sentence(doc.deprecated)}` : ".";
    text += `${gap} Deprecated: Apple deprecated it${when}\n`;
  }
  return text;
}

/** Go's comments start with the name, where the description can be made to. */
function lead(name: string, description: string): string {
  const lowered = description.charAt(0).toLowerCase() + description.slice(1);
  if (ARTICLE.test(description)) return `${name} is ${lowered}`;
  return VERB.test(description) ? `${name} ${lowered}` : `${name}: ${description}`;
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
