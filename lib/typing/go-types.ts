import type { Signature } from "../declparse/syntax";
import {
  arrayOf,
  BYTE,
  type Name,
  pointerTo,
  predeclared,
  qualified,
  sliceOf,
  STRING,
  typeKey,
  type TypeRef,
} from "../goapi/type-ref";
import {
  ANY_CLASS,
  ANY_HANDLE,
  ANY_OBJECT,
  asArray,
  handle,
  NONE,
  OBJECT,
  RAW,
  unmappable,
  wrapper,
} from "./basic-go-types";
import { ROOT_CLASS } from "./bridged";
import { bridgedAs } from "./bridged-shape";
import { ID } from "./builtin-types";
import { isRuntimeFamily } from "./counted-types";
import { type GoSignature, type GoType, funcTypeOf, type Shortfall, shortfallOf } from "./go-type";
import type { Layouts } from "./layout";
import { classNames, leafPackage, protocolNames } from "./names";
import type { ParameterNamer } from "./parameter-names";
import type { Resolver } from "./resolver";
import { type Access, accessTo, type Scope } from "./scope";
import {
  type CallableShape,
  type Extent,
  type NamedShape,
  type ObjectShape,
  type Shape,
  underlying,
} from "./shape";
import { assembleSignature, type Position, type Style } from "./signatures";
import type { TypeEntry } from "./type-table";
import { typedefForm } from "./typedef-form";

/** What the mappers of all scopes share. */
export interface TypingContext {
  resolver: Resolver;
  layouts: Layouts;
  namer: ParameterNamer;
  packageOf(framework: string): string;
}

function shortfallOfAccess(access: Access): Shortfall {
  return access.status === "visible" ? {} : { [access.status]: access.reason };
}

/** Maps shapes to Go types, as one framework's package sees them. */
export class GoTypes {
  private readonly cache: Record<Position, Map<Shape, GoType>> = {
    parameter: new Map(),
    value: new Map(),
    memory: new Map(),
  };

  private readonly accesses = new Map<TypeEntry, Access>();

  constructor(
    readonly scope: Scope,
    readonly context: TypingContext,
  ) {}

  of(shape: Shape, position: Position): GoType {
    let type = this.cache[position].get(shape);
    if (!type) {
      type = this.map(shape, position);
      this.cache[position].set(shape, type);
    }
    return type;
  }

  signature({ result, parameters, variadic }: Signature, style: Style): GoSignature {
    const { resolver } = this.context;
    const declared = parameters.map((each) => resolver.parameter(each));
    return assembleSignature(this, resolver.resolve(result), declared, variadic, style);
  }

  /** Whether a wrapper holds a reference, and so is not what C has in memory. */
  get isAutomatic(): boolean {
    return this.context.resolver.edition === 2;
  }

  access(entry: TypeEntry): Access {
    let access = this.accesses.get(entry);
    if (!access) this.accesses.set(entry, (access = accessTo(entry, this.scope)));
    return access;
  }

  /** The object itself, even of a class that is otherwise bridged. */
  object(shape: ObjectShape, position: Position): GoType {
    const { class: entry, protocol, counted, className } = shape;
    const any = position !== "parameter" ? OBJECT : shape.inRuntime ? ANY_HANDLE : ANY_OBJECT;
    const named = entry ?? protocol ?? counted;
    if (!named || className === ROOT_CLASS || any === ANY_HANDLE) return any;
    const access = this.access(named);
    const isWanted =
      counted && (access.status === "visible" || !isRuntimeFamily(counted, this.context.resolver));
    const own = isWanted && this.countedName(counted, access);
    if (own) return wrapper(own.package, own.name);
    if (access.status !== "visible") return { ...any, ...shortfallOfAccess(access) };

    const home = this.context.packageOf(access.framework);
    if (entry) {
      if (position !== "parameter") return wrapper(home, access.goName);
      return handle(home, access.goName, classNames(access.goName).interface);
    }
    const names = protocolNames(access.goName);
    const concrete = wrapper(home, names.wrapper);
    if (position !== "parameter") return concrete;
    const descriptor = qualified(home, names.descriptor);
    const conversion = { kind: "proxy", descriptor, wrapper: concrete } as const;
    return { go: qualified(home, names.interface), abi: "@", conversion };
  }

  /** A struct's name in its framework if that is in reach, and otherwise in its leaf package. */
  recordName({ framework, goName }: TypeEntry<"record">): Name | undefined {
    if (!framework || !goName) return undefined;
    const home = this.context.packageOf(framework);
    return qualified(this.scope.reaches.includes(framework) ? home : leafPackage(home), goName);
  }

  /** As a struct, a counted type needs no dep: its leaf package has it. */
  private countedName(entry: TypeEntry, access: Access): Required<Name> | undefined {
    const { framework, goName: name } = entry;
    if (!framework || !name) return undefined;
    const home = this.context.packageOf(framework);
    if (access.status === "visible") return { kind: "name", package: home, name };
    return access.isOutsideDeps && { kind: "name", package: leafPackage(home), name };
  }

  private map(shape: Shape, position: Position): GoType {
    switch (shape.kind) {
      case "void":
        return { go: predeclared("struct{}"), abi: "v", conversion: NONE };
      case "scalar":
        return { go: shape.runtimeType ?? predeclared(shape.go), abi: shape.abi, conversion: NONE };
      case "builtin":
        return this.byValue(shape.go, shape.extent, position, typeKey(shape.go), shape.abi);
      case "record":
        return this.record(shape.entry, position);
      case "array":
        return this.array(shape);
      case "object":
        if (position === "memory" && this.isAutomatic) return RAW;
        return (
          (position !== "memory" && this.bridged(shape, position)) || this.object(shape, position)
        );
      case "instance":
        return this.of(ID, position);
      case "selector":
        return { go: qualified("objc", "Selector"), abi: ":", conversion: NONE };
      case "protocol":
        return { ...wrapper("objc", "Protocol"), abi: this.isAutomatic ? "p" : "@" };
      case "class":
        if (position === "memory") return RAW;
        return position === "parameter" ? ANY_CLASS : handle("objc", "Class", "Class", "#");
      case "pointer":
        return this.pointer(shape.to, position !== "memory" && shape.const === true);
      case "block":
      case "function":
        return position === "memory" ? RAW : this.callable(shape);
      case "named":
        return this.named(shape, position);
      case "unknown":
        return unmappable(shape.reason);
    }
  }

  private named({ entry, underlying: target }: NamedShape, position: Position): GoType {
    const access = this.access(entry);
    if (access.status === "skipped") return unmappable(access.reason);
    const type = this.of(target, position);
    const form = typedefForm(target);
    const plain = underlying(target);
    const isRecord = plain.kind === "record" && plain.entry.goName !== undefined && !type.skipped;
    const counted = plain.kind === "object" && position !== "memory" && plain.counted;
    if (counted && type.conversion.kind === "wrapper" && !type.abstracted && !type.skipped) {
      const isDeclared = access.status === "visible" || entry.framework === counted.framework;
      return { ...type, go: (isDeclared && this.countedName(entry, access)) || type.go };
    }
    const isNumbers = plain.kind === "builtin" || plain.kind === "array";
    if (isNumbers && this.isAutomatic && access.status === "visible" && !type.skipped)
      return { ...type, go: qualified(this.context.packageOf(access.framework), access.goName) };
    if (form === "alias" ? !isRecord : form === "string" && position === "memory") return type;
    if (access.status !== "visible")
      return isRecord ? type : { ...type, abstracted: access.reason };

    const go = qualified(this.context.packageOf(access.framework), access.goName);
    return { go, abi: type.abi, conversion: type.conversion };
  }

  private record(entry: TypeEntry<"record">, position: Position): GoType {
    const access = this.access(entry);
    if (access.status === "skipped") return unmappable(access.reason);
    const layout = this.context.layouts.layoutOf(entry);
    if (!layout) return unmappable(`struct with no layout: ${entry.name}`);
    const name = this.recordName(entry);
    if (name) return this.byValue(name, layout, position, entry.name);
    const words = this.byValue(asArray(layout), layout, position, entry.name);
    return { ...words, ...shortfallOfAccess(access) };
  }

  private byValue(
    go: TypeRef,
    extent: Extent,
    position: Position,
    name: string,
    word?: string,
  ): GoType {
    const abi = word ?? this.context.layouts.abiOf(extent);
    if (abi || position === "memory") return { go, abi: abi ?? "", conversion: NONE };
    return unmappable(`struct whose fields are not all known, passed by value: ${name}`);
  }

  private array({ of, length }: Extract<Shape, { kind: "array" }>): GoType {
    if (!length) return unmappable("array of unknown length");
    const element = this.of(of, "memory");
    return {
      ...shortfallOf([element]),
      go: arrayOf(length, element.go),
      abi: "",
      conversion: NONE,
    };
  }

  private pointer(to: Shape, mayBeString: boolean): GoType {
    const plain = underlying(to);
    if (plain.kind === "void" || (plain.kind === "unknown" && plain.opaque)) return RAW;
    if (to.kind === "scalar" && to.character) {
      if (mayBeString) return { go: STRING, abi: "p", conversion: { kind: "cstring" } };
      return { ...RAW, go: pointerTo(BYTE) };
    }
    const pointee = this.of(to, "memory");
    if (pointee.skipped) {
      const byRegistry = pointee.skipped.startsWith("skipped ");
      return byRegistry ? unmappable(pointee.skipped) : { ...RAW, abstracted: pointee.skipped };
    }
    const { abstracted } = pointee;
    if (plain.kind === "record" && abstracted) return { ...RAW, abstracted };
    if (pointee.conversion.kind === "wrapper" && !this.isAutomatic)
      return { ...RAW, abstracted, outPointer: pointerTo(pointee.go) };
    return { ...RAW, abstracted, go: pointerTo(pointee.go) };
  }

  private bridged(shape: ObjectShape, position: Position): GoType | undefined {
    const kind = bridgedAs(shape);
    if (!kind) return undefined;
    if (kind === "string") return { go: STRING, abi: "@", conversion: { kind } };
    if (kind === "data") return { go: sliceOf(BYTE), abi: "@", conversion: { kind } };

    const element = this.element(shape.typeArguments?.[kind === "array" ? 0 : 1], position);
    const key = kind === "array" ? undefined : this.key(shape.typeArguments?.[0], position);
    return {
      go: key ? { kind: "map", key: key.go, value: element.go } : sliceOf(element.go),
      abi: "@",
      conversion: key ? { kind: "dictionary", key, value: element } : { kind: "array", element },
      abstracted: key?.abstracted ?? element.abstracted,
      skipped: key?.skipped ?? element.skipped,
    };
  }

  /** Go must be able to compare a key, so it is a string or the object itself. */
  private key(shape: Shape | undefined, position: Position): GoType {
    const plain = shape && underlying(shape);
    if (plain?.kind !== "object" || bridgedAs(plain) === "string")
      return this.element(shape, position);
    // A result can then be passed back, and two keys are equal if they are one object.
    return this.object(plain, "value");
  }

  /** Whatever a collection's declaration says, it holds objects. */
  private element(shape: Shape | undefined, position: Position): GoType {
    const type = this.of(shape ?? ID, position);
    if (type.abi === "@" || type.abi === "#") return type;
    return { ...this.of(ID, position), abstracted: type.abstracted };
  }

  private callable({ kind, result, parameters, variadic, owned }: CallableShape): GoType {
    if (variadic) return { ...RAW, abstracted: `variadic ${kind}: Go cannot implement one` };
    const signature = assembleSignature(this, result, parameters, undefined, "callback");
    signature.owned = owned;
    return {
      go: funcTypeOf(signature),
      abi: kind === "block" ? "@" : "p",
      conversion: { kind, signature },
      abstracted: signature.abstracted,
      skipped: signature.skipped,
    };
  }
}
