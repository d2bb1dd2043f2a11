import { ARCHITECTURES, type EnumValues } from "../enums/values";
import type { ConstDeclaration } from "../goapi";
import type { ConstantEntity, Model, ModelSymbol } from "../model/model";
import { append } from "../support/group-by";
import type { GoType } from "../typing/go-type";
import { reasonFor } from "../typing/scope";
import { type Shape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import type { Binding, Collectors, SymbolOutcome, Yield } from "./binding";
import { ConstantValues, isSameLiteral, type Literal } from "./constant-values";
import { copyOfDoc, docComment, originOf } from "./doc-comment";
import { type EnumCase, stringMethods } from "./enum-names";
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
  /** For each architecture, or just one if no value differs between them. */
  private readonly values: ConstantValues[];
  private readonly byType = new Map<TypeEntry | undefined, ConstDeclaration[]>();
  /** Of each of the package's enums, on each architecture, for edition 2's `String` methods. */
  private readonly cases: Map<TypeEntry, EnumCase[]>[];
  private readonly byArchitecture = ARCHITECTURES.map((): ConstDeclaration[] => []);
  private readonly outcomes = new Map<string, Outcome>();
  private readonly all: Constant[];

  constructor(
    private readonly pkg: Package,
    private readonly collectors: Collectors,
    model: Model,
    private readonly enums: EnumValues,
  ) {
    this.all = constantsOf(model);
    const entities = this.all.map(({ entity }) => entity);
    const differ = [...enums.values()].some(({ amd64, arm64 }) => amd64 !== arm64);
    const architectures = differ ? ARCHITECTURES : ARCHITECTURES.slice(0, 1);
    this.values = architectures.map((each) => new ConstantValues(entities, enums, each));
    this.cases = this.values.map(() => new Map<TypeEntry, EnumCase[]>());
  }

  bindReleased(): Yield[] {
    return this.bindAll(this.all.filter(({ symbol }) => !symbol?.added));
  }

  /** Gives up the constants of one of the package's types, with the method that names them. */
  takeThoseOf(entry: TypeEntry, symbol?: ModelSymbol): Yield[] {
    const declarations = this.byType.get(entry) ?? [];
    this.byType.delete(entry);
    const isOptions = symbol?.entity.kind === "type" && symbol.entity.options === true;
    const cases = this.cases.map((all) => all.get(entry) ?? []);
    return [
      { file: "enumtypes", declarations },
      ...stringMethods(this.pkg, entry, isOptions, cases),
    ].map((declared) => ({ declared }));
  }

  /** Binds those added since the release, and gives up all that no type took. */
  bindAdded(): Yield[] {
    const yields = this.bindAll(this.all.filter(({ symbol }) => symbol?.added));
    const rest = [...this.byType.values()].flat();
    for (const constant of rest) constant.group = "";
    yields.push({ declared: { file: "constants", declarations: rest } });
    for (const [index, declarations] of this.byArchitecture.entries())
      yields.push({ declared: { file: `enumtypes_${ARCHITECTURES[index]}`, declarations } });
    return yields;
  }

  private bindAll(constants: readonly Constant[]): Yield[] {
    const yields: Yield[] = [];
    const outcomes = constants.map((constant): SymbolOutcome => {
      let outcome = this.outcomes.get(constant.entity.name);
      if (!outcome) {
        const binding = this.bind(constant);
        if (binding.declared) yields.push(binding);
        this.outcomes.set(constant.entity.name, (outcome = binding.outcome));
      }
      return [constant.symbol, outcome];
    });
    return [...yields, { outcomes }];
  }

  private bind({ entity, symbol }: Constant): Binding {
    const { pkg, collectors } = this;
    const shape = entity.type && pkg.resolver.resolve(entity.type);
    const type = shape && pkg.goTypes.of(shape, "value");
    if (type?.skipped?.startsWith("skipped ")) return { outcome: skipped(type.skipped) };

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
    if (literals.length === this.values.length && (known || !entity.extern)) {
      return { outcome: this.hold(entity, symbol, literals, known, type) };
    }
    if (shape && entity.extern) return bindVariable(pkg, collectors, entity, shape, symbol);
    const lack = this.enums.has(entity.name)
      ? skipped("value that no Go constant of its type can hold")
      : skipped("no value: it has no symbol, and the enum data lacks it", true);
    return { outcome: collectors.names.claimHandWritten(entity.name) ?? lack };
  }

  private hold(
    entity: ConstantEntity,
    symbol: ModelSymbol | undefined,
    literals: Literal[],
    shape: Shape | undefined,
    type: GoType | undefined,
  ): Outcome {
    const name = this.collectors.names.claimFor(entity.name);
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
