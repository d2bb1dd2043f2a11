// The split has to know which names a declaration uses, and must not depend on the parser, whose
// changes would then invalidate every slice. A name too many only borrows a type too many.

const IDENTIFIER = /[A-Za-z_]\w*/g;
const TAGGED_BODY = /^\s*(?:typedef\s+)?(struct|union|enum)\b\s*(\w*)\s*[{:]/;
const NAMES_THE_BODY = /\}\s*\w*\s*;?\s*$/;
const PLAIN_ALIAS = /^\s*typedef\s+(?:(?:struct|union)\s+)?(\w+)\s+\w+\s*;?\s*$/;

export function identifiersIn(text: string): readonly string[] {
  return text.match(IDENTIFIER) ?? [];
}

/** For `typedef struct _Range { ... } Range;`, the keyword and the tag, which may be empty. */
export function definedTag(declaration = ""): { keyword: string; tag: string } | undefined {
  const [, keyword, tag = ""] = TAGGED_BODY.exec(declaration) ?? [];
  return keyword === undefined ? undefined : { keyword, tag };
}

/** True of `typedef struct { ... } Range;`, but not of `typedef struct { ... } *RangeRef;`. */
export function namesItsBody(declaration = ""): boolean {
  return NAMES_THE_BODY.test(declaration);
}

/** For `typedef struct _Range Range;`, the name that is given another. Not for pointers or arrays. */
export function aliasedName(declaration = ""): string | undefined {
  return PLAIN_ALIAS.exec(declaration)?.[1];
}

/** True of `typedef struct _Range Range;`, and not of `typedef Range Span;`. */
export function aliasesATag(declaration = ""): boolean {
  return PLAIN_ALIAS.test(declaration) && /\b(?:struct|union)\b/.test(declaration);
}
