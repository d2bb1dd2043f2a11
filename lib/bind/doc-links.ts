import { posix } from "node:path";
import type { Model, ModelSymbol } from "../model/model";
import type { Framework } from "../registry/framework";
import { memoize } from "../support/memoize";
import { copyOfDoc } from "./doc-comment";

const SITE = "https://developer.apple.com";
const APPLES_LIBRARY = /^\/(?:System|usr\/lib|Applications\/Xcode\.app)\//;
const PLAIN_PATH = /^[\w/:().-]+$/;
/** Swift's labels, a page's number or a suffix: only the documentation makes such a path. */
const DOCUMENTED_PATH = /\)(?:-\w+)?$|\/\d{6,}-[^/]+$|-swift\.[\w.]+$/;

/** The model, with a link to Apple's documentation in each comment if the framework is Apple's. */
export function withLinks(model: Model, { libraries }: Framework): Model {
  if (!APPLES_LIBRARY.test(libraries.darwin ?? "")) return model;
  const pageOfOwner = memoize(page);
  const symbols = model.symbols.map((symbol): ModelSymbol => {
    const { path, name, kind, entity, borrowed, abstracted, guessed, added } = symbol;
    const doc = symbol.doc && copyOfDoc(symbol.doc);
    if (doc) doc.link = linkTo(symbol, pageOfOwner);
    return { path, name, kind, entity, doc, borrowed, abstracted, guessed, added } satisfies Record<
      keyof ModelSymbol,
      unknown
    >;
  });
  return { ...model, symbols };
}

/**
 * A path that an importer made up is nearly always that of the page for a class or a protocol, and
 * often not for anything else. So a member links to its owner, and the rest to a search.
 */
function linkTo(
  { path, name, kind, entity }: ModelSymbol,
  pageOfOwner: typeof page,
): string | undefined {
  if (kind === "Class" || kind === "Protocol" || DOCUMENTED_PATH.test(path)) return page(path);
  if (entity.kind === "member") return pageOfOwner(posix.dirname(path));
  // The cases of an enum stand right under its own link.
  if (entity.kind === "constant" && !entity.extern) return undefined;
  return /^\w+$/.test(name) ? `${SITE}/search/?q=${name}` : undefined;
}

function page(path: string): string | undefined {
  if (!PLAIN_PATH.test(path)) return undefined;
  return `${SITE}/documentation/${path.replace(/-below\b/g, "")}?language=objc`;
}
