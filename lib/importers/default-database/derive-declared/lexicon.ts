// The names that edition 2's declarations may use, and what each stands for.
import { printType } from "../../../declparse/print";
import type { CType, NamedType, Signature } from "../../../declparse/syntax";
import { isUserError } from "../../../support";
import { headerType, languageType } from "../../../typing/builtin-types";
import { translateVector } from "../derive/translate";
import { DARWIN } from "../modules";
import { isNamed, named, parseType, pointerTo } from "../types";
import { recordType, type Typedef } from "../vocabulary";
import { ENCODED_SCALARS } from "./encodings";
import { isWritten, namesMacOS, type SourceScope } from "./sources";

/** How Apple names a generic parameter. The generator takes any other for a type that is missing. */
export const GENERIC_PARAMETER = /^(?:[A-Z][a-z]+)+Type$/;

interface Candidate extends Omit<Typedef, "restored"> {
  /** Some macOS declaration may use it, but nothing else shows that macOS has it. */
  onlyIfUsed?: boolean;
}

export class Lexicon {
  private readonly candidates = new Map<string, Candidate>();
  private readonly definitions = new Map<string, CType | undefined>();
  private readonly recordNames: ReadonlySet<string>;

  constructor(private readonly scope: SourceScope) {
    this.recordNames = new Set(scope.vocabulary.recordNames.values());
    this.addDocumented();
    this.addScanned();
  }

  /** A source's type in the importer's words, unless it names something that macOS lacks. */
  normal(type: CType, generics: readonly string[] = []): CType | undefined {
    const qualifier = type.const && { const: type.const };
    switch (type.kind) {
      case "pointer": {
        const to = this.normal(type.to, generics);
        return to && pointerTo(to);
      }
      case "array": {
        const of = this.normal(type.of, generics);
        const isLiteral = !type.length || type.length.kind === "number";
        return of && isLiteral ? { kind: "array", of, length: type.length } : undefined;
      }
      case "block":
      case "function": {
        const signature = this.normalSignature(type.signature, generics);
        return signature && { kind: type.kind, signature };
      }
      case "named": {
        const leaf = this.normalName(type, generics);
        return leaf && { ...leaf, ...qualifier };
      }
      case "enum":
        if (type.name && this.scope.sdk.enums.has(type.name)) return named(type.name);
        return type.base && this.normal(type.base);
      case "vector":
        return translateVector(type, this.plain(type.of));
      default: {
        const record = this.scope.sdk.records.get(type.name ?? "");
        if (record) return { ...recordType(record, this.scope.vocabulary), ...qualifier };
        const isOpaque = type.name && !type.fields && !type.elided;
        return isOpaque ? { kind: type.kind, name: type.name, ...qualifier } : undefined;
      }
    }
  }

  /** What a typedef stands for in edition 2. */
  definitionOf(name: string): CType | undefined {
    if (!this.definitions.has(name)) {
      // A typedef that is defined by itself finds this.
      this.definitions.set(name, undefined);
      const candidate = this.candidates.get(name)?.type;
      const type = candidate && this.normal(candidate);
      const isValue =
        type && (type.kind !== "struct" || this.scope.sdk.records.has(type.name ?? ""));
      this.definitions.set(name, isValue && !isNamed(type, name) ? type : undefined);
    }
    return this.definitions.get(name) ?? this.scope.vocabulary.typedefs.get(name)?.type;
  }

  /** The type behind any typedefs. A typedef of a class is written with a star. */
  plain(type: CType): CType {
    if (type.kind === "pointer") {
      const to = this.plain(type.to);
      const isClass = to !== type.to && to.kind === "named" && this.scope.sdk.classes.has(to.name);
      return isClass ? pointerTo(to) : type;
    }
    const definition = type.kind === "named" ? this.definitionOf(type.name) : undefined;
    return definition ? this.plain(definition) : type;
  }

  /** The rows of the typedefs that macOS has, or that `isUsed`, and that edition 1 lacks. */
  *rows(isUsed: (name: string) => boolean): Generator<[string, string[]]> {
    for (const [name, { module, amd64, onlyIfUsed }] of this.candidates) {
      this.definitionOf(name);
      const type = this.definitions.get(name);
      if (!type || (onlyIfUsed && !isUsed(name))) continue;
      const other = amd64 && this.normal(amd64);
      yield [name, [module, printType(type), ...(other ? [printType(other)] : [])]];
    }
  }

  private normalSignature(
    signature: Signature,
    generics: readonly string[],
  ): Signature | undefined {
    const types = [signature.result, ...signature.parameters.map(({ type }) => type)];
    const [result, ...parameters] = types.flatMap((type) => {
      const normal = this.normal(type, generics);
      const nullability = type.nullability === "nullable" ? type.nullability : undefined;
      return normal ? { ...normal, nullability } : [];
    });
    if (!result || parameters.length !== signature.parameters.length) return undefined;
    const names = signature.parameters.map(({ name }) => name);
    return {
      ...signature,
      result,
      parameters: parameters.map((type, index) => ({ name: names[index], type })),
    };
  }

  private normalName(type: NamedType, generics: readonly string[]): CType | undefined {
    const { sdk, vocabulary } = this.scope;
    const { name } = type;
    if (name === "IBAction") return named("void");
    if (name === "id" || name === "Class" || sdk.classes.has(name)) {
      return this.normalObject(type, generics);
    }
    if (GENERIC_PARAMETER.test(name) && generics.includes(name)) return named(name);
    const isKnown =
      name === "Protocol" ||
      (languageType(name) ?? this.definitionOf(name) ?? headerType(name)) !== undefined ||
      sdk.enums.has(name) ||
      this.recordNames.has(name);
    if (isKnown) return named(name);
    const record = sdk.records.get(name);
    return record && recordType(record, vocabulary);
  }

  private normalObject(type: NamedType, generics: readonly string[]): CType {
    const { name, kindof } = type;
    const bare = type.protocols ?? [];
    const isProtocol = (each: string): boolean => this.scope.sdk.protocols.has(each);
    // A list of bare names may hold type arguments as well as protocols.
    const areArguments = name !== "id" && name !== "Class" && !bare.some(isProtocol);
    const listed = type.typeArguments ?? (areArguments ? bare.map(named) : []);
    const typeArguments = listed.map((each) => this.normal(each, generics) ?? named("id"));
    const protocols = bare.filter(isProtocol);
    return {
      kind: "named",
      name,
      ...(kindof && { kindof }),
      ...(typeArguments.some((each) => printType(each) !== "id") && { typeArguments }),
      ...(protocols.length > 0 && { protocols }),
    };
  }

  private propose(name: string, candidate: Candidate): void {
    const { sdk, vocabulary } = this.scope;
    const released = vocabulary.typedefs.get(name);
    const isTaken =
      (released && released.module !== DARWIN) ||
      languageType(name) ||
      this.recordNames.has(name) ||
      [sdk.classes, sdk.enums, sdk.functions, sdk.constants].some((each) => each.has(name));
    if (!isTaken && /^\w+$/.test(name)) this.candidates.set(name, candidate);
  }

  private addDocumented(): void {
    const { reference, moduleOfRecord, pagesOf } = this.scope;
    for (const name of reference.symbols.keys()) {
      const page = pagesOf(name).find(({ Kind }) => Kind === "Type" || Kind === "Enum");
      const module = page && (namesMacOS(page) || !page.Platforms) && moduleOfRecord(page);
      const type = module && reference.definitionOf(name);
      if (type) this.propose(name, { module, type, onlyIfUsed: !isWritten(page) });
    }
  }

  private addScanned(): void {
    const { scans, moduleOfScan } = this.scope;
    const onAmd64 = new Map(scans.amd64.flatMap(({ typedefs }) => Object.entries(typedefs)));
    for (const scan of scans.arm64) {
      const module = moduleOfScan(scan);
      for (const [name, text] of Object.entries(scan.typedefs)) {
        let type = spelledType(text);
        // An enum that the package lacks has no case on macOS.
        const encoding = scan.enum_type[name]?.type ?? "";
        const isEmpty = type?.kind === "enum" && !this.scope.sdk.enums.has(type.name ?? "");
        if (isEmpty) type = spelledType(ENCODED_SCALARS[encoding]);
        if (!type || !module) continue;
        const other = onAmd64.get(name) ?? text;
        this.propose(name, {
          module,
          type: withParameterNames(type, this.candidates.get(name)?.type),
          amd64: other === text ? undefined : spelledType(other),
          onlyIfUsed: isEmpty,
        });
      }
    }
  }
}

/** A type as a scan spells it, if that is C. */
export function spelledType(text: string | undefined): CType | undefined {
  try {
    return text ? parseType(text.replace(/ __attribute__\(\(\w+\)\)/g, "")) : undefined;
  } catch (error) {
    if (isUserError(error)) return undefined;
    throw error;
  }
}

/** Only documentation has the names of a block's parameters. */
function withParameterNames(type: CType, documented: CType | undefined): CType {
  if (type.kind === "pointer" && documented?.kind === "pointer") {
    return { ...type, to: withParameterNames(type.to, documented.to) };
  }
  if (!("signature" in type) || !documented || !("signature" in documented)) return type;
  const names = documented.signature.parameters.map(({ name }) => name);
  if (names.length !== type.signature.parameters.length) return type;
  const parameters = type.signature.parameters.map((each, at) => ({ ...each, name: names[at] }));
  return { ...type, signature: { ...type.signature, parameters } };
}
