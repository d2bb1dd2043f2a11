import {
  type Api,
  declarationsOf,
  type FuncType,
  funcType,
  isName,
  qualified,
  STRING,
  typeKey,
  type TypeRef,
  unnamed,
} from "../../goapi";
import { append } from "../../support/group-by";

const CONTEXT = qualified("context", "Context");

/** What the count needs of many frameworks' Go, by C name. */
export class ApiIndex {
  private readonly bound = new Set<string>();
  private readonly names = new Map<string, string>();
  private readonly members: { path: string; name: string }[] = [];
  private readonly signatures = new Map<string, FuncType[]>();
  private readonly cNames = new Map<string, string>();
  private readonly aliases = new Map<string, string>();
  private readonly strings = new Set<string>();

  add(api: Api): void {
    for (const { path, name, kind, status } of api.report.symbols) {
      if (status !== "bound" && status !== "abstracted") continue;
      if (kind === "Method" || kind === "Property") this.members.push({ path, name });
      else this.bound.add(name);
      if (kind === "Class" || kind === "Protocol") this.names.set(path, name);
    }
    for (const declaration of declarationsOf(api.package)) {
      const symbol = declaration.origin?.symbol;
      if (symbol === undefined) continue;
      if (declaration.kind === "func") {
        append(this.signatures, symbol, declaration.signature);
        this.bound.add(symbol.replace(/^[-+]\[(.*)\]$/, "$1"));
      } else if (declaration.kind === "const" && declaration.type) {
        append(this.signatures, symbol, funcType([], declaration.type));
      } else if (declaration.kind === "type") {
        this.cNames.set(`${api.package.name}.${declaration.name}`, symbol);
        const { alias, type } = declaration;
        if (type.kind === "name" && isName(type, STRING))
          this.strings.add(`${api.package.name}.${declaration.name}`);
        const isSpelled = alias && type.kind !== "struct" && type.kind !== "interface";
        if (isSpelled) this.aliases.set(symbol, typeKey(unnamed(type)));
      }
    }
  }

  /** `Name`, or `Owner name` for a member. */
  has(key: string): boolean {
    // A category's owner may have come with a later framework.
    for (const { path, name } of this.members.splice(0)) {
      this.bound.add(`${this.names.get(path.slice(0, path.lastIndexOf("/")))} ${name}`);
    }
    return this.bound.has(key);
  }

  hasInstanceMethod(owner: string, selector: string): boolean {
    return this.signatures.has(`-[${owner} ${selector}]`);
  }

  /** The Go type of a call's result, at 0, or of a parameter, in each form that keeps them all. */
  typesAt(symbol: string, position: number, parameterCount: number): TypeRef[] {
    return (this.signatures.get(symbol) ?? []).flatMap(({ parameters, results }) => {
      if (position === 0) return results.slice(0, 1);
      // A category's function starts with its receiver.
      const fixed = parameters.filter(({ variadic }) => !variadic);
      const extra = fixed.length - parameterCount;
      return (extra >= 0 && fixed[extra + position - 1]?.type) || [];
    });
  }

  /** Whether a form of a call ends in a func, and whether one waits instead. */
  formsOf(symbol: string): { endsInFunc: boolean; waits: boolean } {
    const forms = (this.signatures.get(symbol) ?? []).map(({ parameters }) => parameters);
    return {
      endsInFunc: forms.some((parameters) => parameters.at(-1)?.type.kind === "func"),
      waits: forms.some(([first]) => first && isName(first.type, CONTEXT)),
    };
  }

  /** Documentation spells such a typedef out where it is a collection's element. */
  isNamedString(type: TypeRef): boolean {
    return this.strings.has(typeKey(type));
  }

  cNameOf(type: TypeRef): string | undefined {
    return this.cNameOfKey(typeKey(type));
  }

  /** Whether a Go type is what a typedef is an alias of, as a result or as a parameter has it. */
  isSpelled(cName: string, type: TypeRef): boolean {
    const inC = (key: string): string =>
      key.replace(/\w+\.\w+/g, (name) => this.cNameOfKey(name) ?? name.replace("objc.I", "objc."));
    const alias = this.aliases.get(cName);
    // An alias of any object says nothing of which one it is.
    return !!alias && alias !== "objc.Object" && inC(alias) === inC(typeKey(unnamed(type)));
  }

  /** A protocol's wrapper is known by its interface. */
  private cNameOfKey(key: string): string | undefined {
    return this.cNames.get(key) ?? this.cNames.get(key.replace(/\.(\w+)Object$/, ".P$1"));
  }
}
