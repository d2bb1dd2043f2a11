import { ARCHITECTURES, type EnumValues } from "../enums/values";
import type { ConstDeclaration } from "../goapi";
import type { ConstantEntity, Model, ModelSymbol } from "../model/model";
import { append } from "../support/group-by";
import type { GoType } from "../typing/go-type";
import { reasonFor } from "../typing/scope";
import { type Shape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { ConstantValues, isSameLiteral, type Literal } from "./constant-values";
import { copyOfDoc, docComment, originOf } from "./doc-comment";
import { declareStringMethod, type EnumCase } from "./enum-names";
import { printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";
import { bindVariable } from "./variables";

interface Constant {
  entity: ConstantEntity;
  /** Absent for a case that is only listed in its enum's declaration. */
  symbol?: ModelSymbol;
}

/** Xcode gives every framework these two, and their values are those of the running system. */
const VERSION_SYMBOL = /Version(?:Number|String)$/;

/** Binds a framework's constants, and holds their declarations until their types have been declared. */
export class Constants {
  private readonly values: ConstantValues[];
  private readonly byType = new Map<TypeEntry | undefined, ConstDeclaration[]>();
  /** Of each of the package's enums, on each architecture, for edition 2's `String` methods. */
  private readonly cases = ARCHITECTURES.map(() => new Map<TypeEntry, EnumCase[]>());
  private readonly byArchitecture = ARCHITECTURES.map((): ConstDeclaration[] => []);
  private readonly outcomes = new Map<string, Outcome>();
  private readonly added: Constant[];

  constructor(
    private readonly pkg: Package,
    model: Model,
    private readonly enums: EnumValues,
  ) {
    const constants = constantsOf(model);
    const entities = constants.map(({ entity }) => entity);
    this.values = ARCHITECTURES.map(
      (architecture) => new ConstantValues(entities, enums, architecture),
    );
    this.added = constants.filter(({ symbol }) => symbol?.added);
    this.bindAll(constants.filter(({ symbol }) => !symbol?.added));
  }

  /** Declares the constants of one of the package's types. */
  declareFor(entry: TypeEntry, symbol?: ModelSymbol): void {
    this.declareAll("enumtypes", this.byType.get(entry));
    this.byType.delete(entry);
    const isOptions = symbol?.entity.kind === "type" && symbol.entity.options === true;
    declareStringMethod(
      this.pkg,
      entry,
      isOptions,
      this.cases.map((all) => all.get(entry) ?? []),
    );
  }

  /** Those added since the release are named only now, and so take no released name. */
  declareRest(): void {
    this.bindAll(this.added);
    const rest = [...this.byType.values()].flat();
    for (const constant of rest) constant.group = "";
    this.declareAll("constants", rest);
    for (const [index, architecture] of ARCHITECTURES.entries()) {
      this.declareAll(`enumtypes_${architecture}`, this.byArchitecture[index]);
    }
  }

  private bindAll(constants: readonly Constant[]): void {
    for (const constant of constants) {
      const outcome = this.outcomes.get(constant.entity.name) ?? this.bind(constant);
      this.outcomes.set(constant.entity.name, outcome);
      this.pkg.outcomes.record(constant.symbol, outcome);
    }
  }

  private declareAll(file: string, constants: ConstDeclaration[] = []): void {
    for (const constant of constants) this.pkg.append(file, constant);
  }

  private bind({ entity, symbol }: Constant): Outcome {
    const { pkg } = this;
    const shape = entity.type && pkg.resolver.resolve(entity.type);
    const type = shape && pkg.goTypes.of(shape, "value");
    if (type?.skipped?.startsWith("skipped ")) return skipped(type.skipped);

    // A value needs no type: where the database lacks that, the constant is untyped.
    const known = shape && underlying(shape).kind !== "unknown" ? shape : undefined;
    const varies =
      reasonFor(pkg.framework.varyingConstants, entity.name) ??
      (entity.extern && VERSION_SYMBOL.test(entity.name));
    const literals = varies
      ? []
      : this.values
          .map((values) => values.literal(entity.name, known))
          .filter((each) => each !== undefined);
    if (literals.length === ARCHITECTURES.length && (known || !entity.extern)) {
      return this.declare(entity, symbol, literals, known, type);
    }
    if (shape && entity.extern) return bindVariable(pkg, entity, shape, symbol);
    if (this.enums.has(entity.name)) {
      return (
        pkg.handWrittenFor(entity.name) ?? skipped("value that no Go constant of its type can hold")
      );
    }
    return (
      pkg.handWrittenFor(entity.name) ??
      skipped("no value: it has no symbol, and the enum data lacks it", true)
    );
  }

  private declare(
    entity: ConstantEntity,
    symbol: ModelSymbol | undefined,
    literals: Literal[],
    shape: Shape | undefined,
    type: GoType | undefined,
  ): Outcome {
    const name = this.pkg.claimFor(entity.name);
    const overflows = literals.some((literal) => literal.overflows);
    // A constant of a built-in type stays untyped, and so compares with any width of integer.
    const named = type?.go.kind === "name" && type.go.package ? type.go : undefined;
    const isTyped = shape?.kind === "named" && named && !overflows;
    const doc = symbol?.doc && copyOfDoc(symbol.doc);
    if (doc) doc.declaration = undefined;
    const notes = doc?.description ? [`In C it is ${printable(entity.name)}.`] : [];
    const withValue = ({ code }: Literal, group = ""): ConstDeclaration => ({
      kind: "const",
      name,
      doc: docComment(name, doc, `is ${printable(entity.name)}`, notes),
      origin: originOf(entity.name, symbol),
      type: isTyped ? named : undefined,
      value: code,
      group,
    });
    const [first] = literals;
    const isDeprecated = (doc?.deprecated ?? doc?.retired) !== undefined;
    for (const [index, cases] of this.pkg.edition === 2 ? this.cases.entries() : []) {
      const code = literals[index]?.code;
      if (isTyped && typeof code === "string" && /^-?\d+$/.test(code))
        append(cases, shape.entry, { name, value: BigInt(code), isDeprecated });
    }
    if (this.pkg.isHandWritten(name) || first === undefined) return bound(name);
    if (literals.every((each) => isSameLiteral(each, first))) {
      const key = isTyped && this.pkg.owns(shape.entry) ? shape.entry : undefined;
      append(this.byType, key, withValue(first, key?.name));
    } else {
      for (const [index, each] of literals.entries())
        this.byArchitecture[index]?.push(withValue(each));
    }
    const tooWide = overflows ? `value wider than its type: ${entity.name}` : undefined;
    return bound(name, {
      abstracted: tooWide ?? type?.abstracted ?? (shape ? undefined : type?.skipped),
    });
  }
}

/** A case with a record of its own comes first, so that its documentation is kept. */
export function constantsOf({ symbols }: Model): Constant[] {
  const listed = new Map<string, ConstantEntity>();
  for (const { entity } of symbols) {
    if (entity.kind !== "type" && entity.kind !== "group") continue;
    for (const each of entity.cases ?? []) listed.set(each.name, each);
  }
  const constants: Constant[] = [];
  for (const symbol of symbols) {
    const { entity } = symbol;
    if (entity.kind !== "constant") continue;
    const twin = listed.get(entity.name);
    listed.delete(entity.name);
    constants.push({
      entity: twin ? { ...twin, value: entity.value ?? twin.value } : entity,
      symbol,
    });
  }
  return [...constants, ...[...listed.values()].map((entity) => ({ entity }))];
}
