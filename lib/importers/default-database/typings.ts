import { ts } from "ts-morph";

/** What a TypeScript type adds to the blob's type. */
export interface Hint {
  is?: "boolean" | "number" | "void" | "pointer" | "unknown";
  enum?: string;
  /** Any other named type: a class, a protocol, a struct or a type parameter. */
  name?: string;
  arrow?: SignatureHint;
  nullable?: true;
}

export interface SignatureHint {
  result: Hint;
  parameters: { name: string; hint: Hint }[];
}

/** A property or a field is a signature with no parameters. */
export interface MemberHint extends SignatureHint {
  optional: boolean;
}

/** A top-level declaration of a `.d.ts` file. */
export type Typing = { name: string } & (
  | { kind: "constant"; hint: Hint }
  | { kind: "enum" }
  | { kind: "function"; signature: SignatureHint }
  | {
      kind: "class" | "protocol" | "record";
      /** By {@link memberKey}. */
      members: Map<string, MemberHint>;
    }
);

/** The tree of so little text dies young. Those of whole files would double the peak of memory. */
const PIECE_LENGTH = 16_000;

export function memberKey(isClass: boolean, name: string): string {
  return (isClass ? "+" : "-") + name;
}

/**
 * Reads one file by its syntax alone, with no program and no checker. A protocol comes out twice:
 * with its instance members, and with its class members.
 */
export function readTypings(text: string): Typing[] {
  // The package forgets to escape this reserved word, as it does the others.
  const valid = text.replace(/^declare function delete\b/m, "$&$$");
  const typings: Typing[] = [];
  for (let start = 0; start < valid.length;) {
    const next = valid.indexOf("\ndeclare ", start + PIECE_LENGTH);
    const end = next < 0 ? valid.length : next;
    typings.push(...readPiece(valid.slice(start, end)));
    start = end;
  }
  return typings;
}

function readPiece(text: string): Typing[] {
  const file = ts.createSourceFile("typings.d.ts", text, ts.ScriptTarget.Latest);
  return file.statements.flatMap((statement): Typing | Typing[] => {
    if (ts.isVariableStatement(statement)) {
      return statement.declarationList.declarations.map(({ name, type }) =>
        type && ts.isTypeLiteralNode(type)
          ? { kind: "enum", name: nameOf(name) }
          : { kind: "constant", name: nameOf(name), hint: hintOf(type) },
      );
    }
    if (ts.isFunctionDeclaration(statement)) {
      return { kind: "function", name: nameOf(statement.name), signature: signatureOf(statement) };
    }
    if (ts.isInterfaceDeclaration(statement) || ts.isClassDeclaration(statement)) {
      return {
        kind: containerKind(statement),
        name: nameOf(statement.name),
        members: membersOf(statement.members),
      };
    }
    return [];
  });
}

function containerKind(
  node: ts.InterfaceDeclaration | ts.ClassDeclaration,
): "class" | "protocol" | "record" {
  if (ts.isInterfaceDeclaration(node)) return "protocol";
  if (!node.heritageClauses) return "record";
  const implementsItself = node.heritageClauses.some(
    ({ token, types }) =>
      token === ts.SyntaxKind.ImplementsKeyword &&
      types.some(({ expression }) => nameOf(expression) === nameOf(node.name)),
  );
  return implementsItself ? "protocol" : "class";
}

function membersOf(nodes: readonly (ts.ClassElement | ts.TypeElement)[]): Map<string, MemberHint> {
  const members = new Map<string, MemberHint>();
  for (const node of nodes) {
    let member: MemberHint;
    if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) {
      member = { ...signatureOf(node), optional: node.questionToken !== undefined };
    } else if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) {
      const optional = node.questionToken !== undefined;
      member = { result: hintOf(node.type), parameters: [], optional };
    } else if (ts.isGetAccessorDeclaration(node)) {
      const optional = alternatives(node.type).some(
        ({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword,
      );
      member = { result: hintOf(node.type), parameters: [], optional };
    } else {
      continue;
    }
    const isClass =
      node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword) ?? false;
    const key = memberKey(isClass, nameOf(node.name));
    if (!members.has(key)) members.set(key, member);
  }
  return members;
}

function signatureOf(node: ts.SignatureDeclarationBase): SignatureHint {
  return {
    result: hintOf(node.type),
    parameters: node.parameters
      .map(({ name, type }) => ({ name: nameOf(name), hint: hintOf(type) }))
      .filter(({ name, hint }) => name !== "this" || hint.name !== "This"),
  };
}

function hintOf(node: ts.TypeNode | undefined): Hint {
  const [first, ...others] = alternatives(node);
  if (!first) return NO_HINT;
  const hint = plainHint(first);
  return others.some(isNull) ? { ...hint, nullable: true } : hint;
}

// Most hints are one of these, so they are shared.
const NO_HINT: Hint = {};
const POINTER: Hint = { is: "pointer" };
const KEYWORDS = new Map<ts.SyntaxKind, Hint>([
  [ts.SyntaxKind.BooleanKeyword, { is: "boolean" }],
  [ts.SyntaxKind.NumberKeyword, { is: "number" }],
  [ts.SyntaxKind.VoidKeyword, { is: "void" }],
  [ts.SyntaxKind.UnknownKeyword, { is: "unknown" }],
]);

function plainHint(node: ts.TypeNode): Hint {
  if (ts.isParenthesizedTypeNode(node)) return hintOf(node.type);
  if (ts.isFunctionTypeNode(node)) return { arrow: signatureOf(node) };
  if (!ts.isTypeReferenceNode(node)) return KEYWORDS.get(node.kind) ?? NO_HINT;
  if (ts.isIdentifier(node.typeName)) return { name: node.typeName.text };
  const argument = node.typeArguments?.[0];
  if (argument && ts.isTypeQueryNode(argument)) return { enum: nameOf(argument.exprName) };
  return node.typeName.right.text.startsWith("Pointer") ? POINTER : NO_HINT;
}

function alternatives(node: ts.TypeNode | undefined): readonly ts.TypeNode[] {
  return !node ? [] : ts.isUnionTypeNode(node) ? node.types : [node];
}

function isNull(node: ts.TypeNode): boolean {
  return ts.isLiteralTypeNode(node) && node.literal.kind === ts.SyntaxKind.NullKeyword;
}

function nameOf(node: ts.Node | undefined): string {
  return node && (ts.isIdentifier(node) || ts.isStringLiteral(node)) ? node.text : "";
}
