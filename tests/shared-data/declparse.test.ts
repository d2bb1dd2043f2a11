import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseDeclaration, type Declaration } from "../../lib/declparse";
import { evaluate } from "../../lib/declparse/evaluate";
import { parseDeclarationUncached } from "../../lib/declparse/parse";
import { printDeclaration } from "../../lib/declparse/print";
import { shapeOf } from "../../lib/declparse/shape";
import { parseEnumFile, parseIntegerText } from "../../lib/enums";
import { openDatabase, type SymbolKind, type SymbolRecord } from "../../lib/symbols";
import { DATA, describeWithData } from "./testing/projects";

const KINDS: Partial<Record<SymbolKind, Declaration["kind"][]>> = {
  Class: ["interface"],
  Protocol: ["protocol"],
  Method: ["method"],
  // A field of an unnamed struct or union is documented as `union u;`.
  Property: ["property", "variable", "tag"],
  Function: ["function"],
  Macro: ["macro"],
  Constant: ["enumCase", "variable"],
  Type: ["typedef"],
  Enum: ["typedef", "tag"],
  Struct: ["typedef", "tag"],
  Union: ["typedef", "tag"],
};

function nameOf(tree: Declaration): string | undefined {
  if (tree.kind === "method") return tree.selector;
  return tree.kind === "tag" ? tree.type.name : tree.name;
}

/** Several times faster than a deep comparison, and blind to the order of keys. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, part) =>
    typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

describeWithData("the documentation's declarations", () => {
  const parsed: { record: SymbolRecord; text: string; tree: Declaration }[] = [];
  const refused: string[] = [];

  beforeAll(async () => {
    const database = await openDatabase(join(DATA, "symbols.zip"));
    for (const path of database.paths) {
      const record = database.read(path);
      if (!record) continue;
      for (const text of new Set([
        record.Declaration,
        ...Object.values(record.Declarations ?? {}),
      ])) {
        if (!text) continue;
        const result = parseDeclaration(text);
        if (result.ok) parsed.push({ record, text, tree: result.declaration });
        else refused.push(`${path}: ${result.error.message}`);
      }
    }
    database.close();
  });

  test("all parse", () => {
    expect(refused).toEqual([]);
    expect(parsed.length).toBeGreaterThan(118_000);
  });

  test("each is of its record's kind", () => {
    const wrong = parsed.filter(({ record, tree }) => {
      if (!KINDS[record.Kind]?.includes(tree.kind)) return true;
      if (record.Kind === "Constant")
        return (tree.kind === "enumCase") !== (record.Type === "Enumeration Case");
      if (tree.kind !== "method" && tree.kind !== "property") return false;
      return Boolean(tree.isClass) !== record.Type?.startsWith("Type ");
    });
    // Its record calls it a type method.
    expect(wrong.map(({ text }) => text)).toEqual([
      "- (instancetype)initWithOptions:(NSDictionary<CIContextOption, id> *)options;",
    ]);
  });

  test("each declares its record's name, except where the record's is wrong", () => {
    const differing = parsed
      .map(({ record, tree }) => [record.Name, nameOf(tree) ?? record.Name])
      .filter(([recorded, declared]) => recorded !== declared);
    expect(differing.sort()).toEqual([
      // These two are named after the word that follows IBOutlet.
      ["NSViewController", "contentViewController"],
      ["id", "delegate"],
      [
        "provideImageData:bytesPerRow:origin:",
        "provideImageData:bytesPerRow:origin::size::userInfo:",
      ],
    ]);
  });

  test("no name or number is lost from a tree, and each prints and parses back to itself", () => {
    const respelled =
      /^(_Null_unspecified|_Nullable_result|null_\w+|nullable|nonnull|volatile|restrict|signed|int|void|__\w+__)$/;
    const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];
    const wrong = parsed.filter(({ text, tree }) => {
      const printed = printDeclaration(tree);
      const kept = new Set(wordsOf(printed));
      const again = parseDeclaration(printed);
      return (
        !wordsOf(text).every((word) => kept.has(word) || respelled.test(word)) ||
        canonical(again) !== canonical({ ok: true, declaration: tree })
      );
    });
    expect(wrong.map(({ text }) => text)).toEqual([]);
  });

  // The grammar alone takes minutes over them all, so that is for when it or the cache changes.
  const isExhaustive = process.env.OBJCGO_TEST_EXHAUSTIVE === "true";
  test(`the cache gives what the grammar gives, for ${isExhaustive ? "all" : "one of each shape"}`, () => {
    const chosen = isExhaustive
      ? parsed
      : new Map(parsed.map((each) => [shapeOf(each.text)?.key ?? each.text, each])).values();
    const wrong = [...chosen].filter(
      ({ text, tree }) =>
        canonical(parseDeclarationUncached(text)) !== canonical({ ok: true, declaration: tree }),
    );
    expect(wrong.map(({ text }) => text)).toEqual([]);
  }, 1_800_000);

  test("enum cases evaluate to the values that were exported on a Mac", () => {
    const files = new Map<string, Map<string, string>>();
    const wrong: string[] = [];
    let compared = 0;
    for (const { record, text, tree } of parsed) {
      if (tree.kind !== "enumCase" || !tree.value) continue;
      const file = join(DATA, "enums/macos", record.Path.split("/")[0]);
      if (!existsSync(file)) continue;
      if (!files.has(file)) files.set(file, parseEnumFile(readFileSync(file, "utf8"), file));
      const exported = (name: string) => parseIntegerText(files.get(file)!.get(name) ?? "");
      const [value, wanted] = [evaluate(tree.value, exported), exported(tree.name)];
      if (typeof value !== "bigint" || wanted === undefined) continue;
      compared++;
      // The enum's own type, which is not known here, decides the width and the sign.
      if (BigInt.asUintN(32, value) !== BigInt.asUintN(32, wanted))
        wrong.push(`${text}, not ${wanted}`);
    }
    expect(wrong).toEqual([]);
    expect(compared).toBeGreaterThan(1000);
  });
});
