// Tells why a text that the grammar refused is not its to parse. Each rule is a thing that
// no C or Objective-C declaration has, so that broken C is never excused as another language.

const SWIFT_MODIFIER =
  /(?:@(?!interface|protocol|property|class\b|end\b)\w+(?:\([^()]*\))?|(?:public|open|final|static|class|override|required|convenience|optional|mutating|nonmutating|nonisolated|dynamic|weak|unowned|lazy|indirect|prefix|postfix|infix)(?:\(\w+\))?)\s+/;
const SWIFT_HEAD =
  /(?:func|typealias|associatedtype|extension|protocol|actor|case|import)\s+[^\s;*(=]|func\s+\S|(?:var|let)\s+[\w`]+\s*:|(?:init[?!]?|subscript)\s*[(<]|deinit\b|class\s+\w|(?:struct|enum)\s+\w+\s*(?:<\w|:\s*\w[\w\s,.&]*$)/;
const SWIFT = new RegExp(`^\\s*(?:${SWIFT_MODIFIER.source}){0,8}(?:${SWIFT_HEAD.source})`);

const CPP = [
  /^\s*(?:template\s*<|(?:namespace|using|virtual|explicit|friend|constexpr)\s+\w)/,
  /^\s*(?:class|enum\s+(?:class|struct))\s+\w+[^;{]*[;{]/,
  /^\s*(?:class|struct)\s+\w+\s*:\s*(?:public|protected|private)\s/,
  /\boperator\s*(?:[-+*/%^&|~!<>=]+|\(\)|\[\])\s*\(/,
  /^\s*~\w+\s*\(/,
  // A qualified name, a reference, or a member function's qualifier; but not a selector's `::`.
  /^\s*[^-+\s][^=[]*?(?:\w::[\w~]|[\w>] ?&&? ?\w* ?[,);(]|\)\s*(?:const|override|noexcept)\s*(?:;|$))/,
];

export function foreignLanguage(text: string): "swift" | "c++" | undefined {
  if (CPP.some((pattern) => pattern.test(text))) return "c++";
  // Swift's declarations have no semicolon.
  return SWIFT.test(text) && !text.includes(";") ? "swift" : undefined;
}
