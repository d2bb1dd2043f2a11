import { evaluate } from "../declparse/evaluate";
import type {
  CType,
  Expression,
  NamedType,
  Parameter,
  Signature,
  VectorType,
} from "../declparse/syntax";
import { declaredOwnership, isConsumed, isInOut } from "../model/attributes";
import type { Edition } from "../model/editions";
import { protocolKey, tagKey } from "../model/model";
import {
  ARRAY_CLASS,
  BRIDGED_CLASSES,
  DICTIONARY_CLASS,
  PROTOCOL_CLASS,
  ROOT_CLASS,
} from "./bridged";
import { headerType, ID, languageType, runtimeType, vectorOf } from "./builtin-types";
import { type CallableShape, type ParameterShape, type Shape, underlying } from "./shape";
import type { TypeEntry, TypeTable } from "./type-table";

/** How Apple names a generic parameter, which documentation uses without declaring. */
const GENERIC_PARAMETER = /^(?:[A-Z][a-z]+)+Type$/;

const POINTER_NAME = /(?:Ref|Ptr)$/;

/** Longer than any real chain of typedefs, and far short of the call stack. */
const MAX_TYPEDEF_DEPTH = 100;

/** Turns C types into shapes. The same name gives the same object, so shapes can key caches. */
export class Resolver {
  private readonly named = new Map<string, Shape>();
  private readonly defined = new Map<TypeEntry, Shape>();
  private readonly pointers = new Map<Shape, Shape>();
  private readonly constPointers = new Map<Shape, Shape>();
  private readonly resolving = new Set<TypeEntry>();

  constructor(
    readonly types: TypeTable,
    readonly edition: Edition = 1,
  ) {}

  resolve(type: CType): Shape {
    switch (type.kind) {
      case "named":
        return this.withArguments(this.resolveName(type.name), type);
      case "pointer":
        return this.pointerTo(this.resolve(type.to), type.to.const);
      case "array": {
        const length = type.length && (constantSize(type.length) ?? NaN);
        return { kind: "array", of: this.resolve(type.of), length, const: type.of.const };
      }
      case "block":
        return this.callable("block", type.signature);
      case "function":
        return { ...this.callable("function", type.signature), bare: true };
      case "vector":
        return this.vector(type);
      case "enum": {
        const entry =
          type.name && (this.types.find(tagKey(type.name)) ?? this.types.find(type.name));
        if (entry && !this.resolving.has(entry)) return this.resolveEntry(entry);
        if (type.base) return this.resolve(type.base);
        return type.name ? undefinedType(`enum ${type.name}`) : this.resolveName("int");
      }
      case "struct":
      case "union": {
        const entry = type.name && this.types.findOfKind("record", tagKey(type.name));
        return entry ? this.resolveEntry(entry) : opaqueType(`${type.kind} ${type.name ?? "{…}"}`);
      }
    }
  }

  /** A parameter's array is a pointer to its first element. */
  resolveParameter(type: CType): Shape {
    const shape = this.resolve(type);
    const plain = underlying(shape);
    if (plain.kind !== "array") return shape;
    // A typedef such as Pixel_8888 says how many numbers there are, and so Go can check that.
    const element = underlying(plain.of);
    const isNumbers = element.kind === "scalar" && !element.character;
    const isWhole = this.edition === 2 && shape !== plain && plain.length && isNumbers;
    return isWhole ? this.pointerTo(shape) : this.pointerTo(plain.of, plain.const);
  }

  /** A parameter with what its attributes say. On a block, they speak of the block's result. */
  parameter(parameter: Parameter): ParameterShape {
    const { name, type } = parameter;
    const owned = declaredOwnership(parameter);
    return {
      name,
      shape: returningOwned(this.resolveParameter(type), owned),
      nonnull: type.nullability === "nonnull",
      consumed: isConsumed(parameter),
      owned,
      isInOut: isInOut(parameter) || undefined,
      isArray: type.kind === "array" || undefined,
    };
  }

  resolveEntry(entry: TypeEntry): Shape {
    let shape = this.defined.get(entry);
    if (shape) return shape;
    if (this.resolving.has(entry) || this.resolving.size > MAX_TYPEDEF_DEPTH) {
      const names = [...this.resolving, entry].map(({ name }) => name);
      const loop = names.slice(names.indexOf(entry.name)).join(" → ");
      return { kind: "unknown", reason: `typedef loop: ${loop}` };
    }
    this.resolving.add(entry);
    shape = this.define(entry);
    this.resolving.delete(entry);
    this.defined.set(entry, shape);
    return shape;
  }

  pointerTo(to: Shape, isConst?: boolean): Shape {
    const cache = isConst ? this.constPointers : this.pointers;
    let pointer = cache.get(to);
    if (!pointer) {
      const plain = underlying(to);
      if (plain.kind === "object" && plain.bare) {
        const isProtocol = plain.className === PROTOCOL_CLASS;
        pointer = isProtocol ? { kind: "protocol" } : { ...plain, bare: undefined };
      } else if (plain.kind === "function" && plain.bare) {
        pointer = { ...plain, bare: undefined };
      } else {
        pointer = { kind: "pointer", to, const: isConst };
      }
      cache.set(to, pointer);
    }
    return pointer;
  }

  private resolveName(name: string): Shape {
    let shape = this.named.get(name);
    if (shape) return shape;
    const entry = this.types.find(name);
    const fixed = entry?.kind === "typedef" && entry.counted ? undefined : this.fixedType(name);
    shape = fixed ?? (entry ? this.resolveEntry(entry) : this.undefinedName(name));
    if (!entry || !this.resolving.has(entry)) this.named.set(name, shape);
    return shape;
  }

  private fixedType(name: string): Shape | undefined {
    return languageType(name) ?? (this.edition === 2 ? runtimeType(name) : undefined);
  }

  private undefinedName(name: string): Shape {
    if (BRIDGED_CLASSES.has(name) || name === PROTOCOL_CLASS) {
      return { kind: "object", className: name, bare: true };
    }
    const glued = this.types.findGlued(name);
    if (glued) return this.resolveEntry(glued);
    return headerType(name) ?? (GENERIC_PARAMETER.test(name) ? ID : undefinedType(name));
  }

  private define(entry: TypeEntry): Shape {
    switch (entry.kind) {
      case "class":
        return { kind: "object", className: entry.name, class: entry, bare: true };
      case "protocol":
        return entry.name === ROOT_CLASS ? ID : { kind: "object", protocol: entry };
      case "record":
        return entry.complete ? { kind: "record", entry } : opaqueType(entry.name);
      case "enum": {
        const base = underlying(this.resolve(entry.base));
        const usable = base.kind === "scalar" || base.kind === "unknown";
        return { kind: "named", entry, underlying: usable ? base : undefinedType(entry.name) };
      }
      case "typedef": {
        if (entry.counted) {
          const fixed = this.fixedType(entry.name);
          const inRuntime = fixed?.kind === "object" ? fixed.inRuntime : undefined;
          const isCounted = entry.counted.protocol ? undefined : true;
          return { kind: "object", isCounted, inRuntime, counted: entry };
        }
        const synonym = entry.synonym && this.types.find(entry.synonym);
        if (synonym) return this.resolveEntry(synonym);
        return { kind: "named", entry, underlying: this.typedefTarget(entry) };
      }
    }
  }

  private typedefTarget({ name, type, owned }: TypeEntry<"typedef">): Shape {
    const target = this.fixedType(name) ?? returningOwned(this.resolve(type), owned);
    if (type.kind === "struct" && lostItsStar(type.name ?? "", name, target))
      return this.pointerTo(target);
    return target.kind === "unknown" ? (headerType(name) ?? target) : target;
  }

  private withArguments(shape: Shape, { typeArguments, protocols }: NamedType): Shape {
    if (shape.kind !== "object" || !(typeArguments ?? protocols)) return shape;
    if (shape === ID) {
      const named = protocols?.find((name) => name !== ROOT_CLASS);
      const protocol = named && this.types.find(protocolKey(named));
      return protocol ? this.resolveEntry(protocol) : ID;
    }
    const osObject = shape.bare && protocols?.[0] && this.types.findOSObject(protocols[0]);
    const named = osObject && this.resolveEntry(osObject);
    if (named && named.kind === "object") return { ...named, bare: true };
    if (shape.className !== ARRAY_CLASS && shape.className !== DICTIONARY_CLASS) return shape;
    const shapes =
      typeArguments?.map((argument) => this.resolve(argument)) ??
      protocols?.map((name) => this.resolveName(name));
    // In edition 1 an object that is a map's key could be freed under it.
    const key = shape.className === DICTIONARY_CLASS && shapes?.[0] && underlying(shapes[0]);
    const isTyped = key && key.kind === "object" && (key.className ?? key.protocol ?? key.counted);
    const hasObjectKeys = this.edition === 2 && isTyped ? true : undefined;
    return { ...shape, typeArguments: shapes, hasObjectKeys };
  }

  private callable(kind: CallableShape["kind"], signature: Signature): CallableShape {
    return {
      kind,
      result: this.resolve(signature.result),
      parameters: signature.parameters.map((each) => this.parameter(each)),
      variadic: signature.variadic,
    };
  }

  private vector({ of, lanes, bytes }: VectorType): Shape {
    const lane = underlying(this.resolve(of));
    const size = lanes ?? bytes;
    const count = size && constantSize(size);
    if (lane.kind === "scalar" && count) {
      const vector = vectorOf(lane, lanes ? count : count / lane.size);
      if (vector.extent.size >= 2 && vector.extent.size <= 64) return vector;
    }
    return { kind: "unknown", reason: "vector of unknown size" };
  }
}

function returningOwned(shape: Shape, owned: boolean | undefined): Shape {
  return owned && shape.kind === "block" ? { ...shape, owned } : shape;
}

/**
 * Documentation prints `typedef struct __Thing *ThingRef` without its star. The name gives that
 * away, or else the struct's being incomplete, since C could not pass it by value.
 */
function lostItsStar(tag: string, name: string, target: Shape): boolean {
  if (tag.replace(/^_+/, "") === name) return false;
  return target.kind === "unknown" || (POINTER_NAME.test(name) && !POINTER_NAME.test(tag));
}

/** The value of an array's length or a bit field's width, if it needs no other constant. */
export function constantSize(expression: Expression): number | undefined {
  const value = evaluate(expression, () => undefined);
  return typeof value === "bigint" && value >= 0n && value < 1n << 31n ? Number(value) : undefined;
}

function undefinedType(name: string): Shape {
  return { kind: "unknown", reason: `type not in the database: ${name}` };
}

function opaqueType(name: string): Shape {
  return { kind: "unknown", reason: `struct with no layout: ${name}`, opaque: true };
}
