import { posix } from "node:path";
import type { Model, ModelSymbol } from "../model/model";
import type { Framework } from "../registry/framework";

const SITE = "https://developer.apple.com";
const APPLES_LIBRARY = /^\/(?:System|usr\/lib|Applications\/Xcode\.app)\//;
const PLAIN_PATH = /^[\w/:().-]+$/;
/** Swift's labels, a page's number or a suffix: only the documentation makes such a path. */
const DOCUMENTED_PATH = /\)(?:-\w+)?$|\/\d{6,}-[^/]+$|-swift\.[\w.]+$/;

/** The model, with a link to Apple's documentation in each comment if the framework is Apple's. */
export function withLinks(model: Model, { libraries }: Framework): Model {
  if (!APPLES_LIBRARY.test(libraries.darwin ?? "")) return model;
  const symbols = model.symbols.map((symbol) => {
    const link = symbol.doc && linkTo(symbol);
    return link ? { ...symbol, doc: { ...symbol.doc, link } } : symbol;
  });
  return { ...model, symbols };
}

/**
 * A path that an importer made up is nearly always that of the page for a class or a protocol, and
 * often not for anything else. So a member links to its owner, and the rest to a search.
 */
function linkTo({ path, name, kind, entity }: ModelSymbol): string | undefined {
  const page = (at: string): string | undefined =>
    PLAIN_PATH.test(at)
      ? `${SITE}/documentation/${at.replace(/-below\b/g, "")}?language=objc`
      : undefined;
  if (DOCUMENTED_PATH.test(path) || kind === "Class" || kind === "Protocol") return page(path);
  if (entity.kind === "member") return page(posix.dirname(path));
  // The cases of an enum stand right under its own link.
  if (entity.kind === "constant" && !entity.extern) return undefined;
  return /^\w+$/.test(name) ? `${SITE}/search/?q=${name}` : undefined;
}
