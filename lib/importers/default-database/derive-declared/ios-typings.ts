// `@nativescript/types-ios`, which has element types and nullability for what macOS shares with iOS.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ts } from "ts-morph";
import type { CType } from "../../../declparse/syntax";
import { compareText, fileError, readText } from "../../../support";
import { named, pointerTo } from "../types";

export interface IosSlot {
  /** Of use only for the element types in it. */
  type: CType;
  nullable: boolean;
}

/** By function, or by owner and JavaScript name (`NSArray -objectAtIndex`): the result, then the parameters. */
export type IosTypings = Map<string, IosSlot[]>;

const FOLDER = "lib/ios/objc-x86_64";
const BOXED: Readonly<Record<string, string>> = {
  string: "NSString",
  number: "NSNumber",
  Date: "NSDate",
};

export function readIosTypings(packageDir: string): IosTypings {
  const dir = join(packageDir, FOLDER);
  let names: string[];
  try {
    names = readdirSync(dir).sort(compareText);
  } catch (error) {
    throw fileError(error, "read", dir);
  }
  return new Map(names.flatMap((name) => parseIosTypings(readText(join(dir, name)))));
}

export function parseIosTypings(text: string): [string, IosSlot[]][] {
  const file = ts.createSourceFile("ios.d.ts", text, ts.ScriptTarget.Latest);
  const slotOf = (node: ts.TypeNode | undefined): IosSlot => {
    const options = node && ts.isUnionTypeNode(node) ? [...node.types] : [node];
    const nullable = options.some((option) => option && ts.isLiteralTypeNode(option));
    return { type: typeOf(options[0]), nullable };
  };
  const slotsOf = (node: ts.SignatureDeclarationBase): IosSlot[] =>
    [node, ...node.parameters].map(({ type }) => slotOf(type));

  function typeOf(node: ts.TypeNode | undefined): CType {
    if (!node) return named("id");
    if (ts.isParenthesizedTypeNode(node)) return typeOf(node.type);
    if (ts.isTypeQueryNode(node)) return named("Class");
    if (ts.isFunctionTypeNode(node)) {
      const [result = { type: named("id") }, ...parameters] = slotsOf(node);
      return { kind: "block", signature: { result: result.type, parameters } };
    }
    const isReference = ts.isTypeReferenceNode(node);
    const name = (isReference ? node.typeName : node).getText(file);
    if (name === "any" || !/^\w+$/.test(name)) return named("id");
    const typeArguments = isReference ? node.typeArguments?.map(typeOf) : undefined;
    return pointerTo({ kind: "named", name: BOXED[name] ?? name, typeArguments });
  }

  return file.statements.flatMap((statement): [string, IosSlot[]][] => {
    if (ts.isFunctionDeclaration(statement))
      return [[statement.name?.text ?? "", slotsOf(statement)]];
    const isClass = ts.isClassDeclaration(statement);
    if (!isClass && !ts.isInterfaceDeclaration(statement)) return [];
    const owner = isClass ? statement.name?.text : `<${statement.name.text}>`;
    return [...statement.members].flatMap((member): [string, IosSlot[]][] => {
      const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
      const key = `${owner} ${isStatic ? "+" : "-"}${member.name?.getText(file)}`;
      if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
        return [[key, slotsOf(member)]];
      }
      const isProperty = ts.isPropertyDeclaration(member) || ts.isPropertySignature(member);
      return isProperty ? [[key, [slotOf(member.type)]]] : [];
    });
  });
}
