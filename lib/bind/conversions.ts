import {
  block,
  call,
  type Code,
  funcType,
  go,
  isName,
  literal,
  type Name,
  pointerTo,
  STRING,
  typeKey,
  type TypeRef,
  unnamed,
  UNSAFE_POINTER,
} from "../goapi";
import { funcTypeOf, type GoSignature, type GoType, isVoid } from "../typing/go-type";
import { isDirect, isTemporary } from "./abi";
import { planCall } from "./call-plan";
import { bridge, Descriptors } from "./descriptors";
import type { MemoryPolicy } from "./memory";
import { Pool } from "./pool";

export const FRAME = { name: "frame", type: pointerTo(bridge("Frame")) };

/** How values cross between Go and C. What needs a function of its own gets it in `pool`. */
export class Conversions {
  readonly pool: Pool;
  readonly descriptors: Descriptors;

  constructor(
    packageName: string,
    readonly memory: MemoryPolicy,
  ) {
    this.pool = new Pool(packageName);
    this.descriptors = new Descriptors(packageName);
  }

  /** As {@link toC}, for a parameter: a nil func stands for one that does nothing, if C needs one. */
  argumentToC(type: GoType, name: string, nonnull = false): Code {
    const pointer = this.toC(type, name, nonnull);
    if (!nonnull || type.conversion.kind !== "block") return pointer;
    const descriptor = this.incomingDescriptor(type.conversion.signature);
    return call(bridge("NonNilBlock"), pointer, descriptor, literal(name));
  }

  /** The C pointer for a Go value. Where C forbids nil, a nil Go value stands for an empty one. */
  toC(type: GoType, value: Code, nonnull = false): Code {
    const { conversion } = type;
    const orEmpty = (guard: string, code = value): Code =>
      nonnull ? call(bridge(guard), code) : code;
    switch (conversion.kind) {
      case "none":
        return value;
      case "wrapper":
        return go`${value}.Ptr()`;
      case "handle":
        return call(bridge("Pointer"), value);
      case "proxy":
        return call(bridge("NewProxy"), go`&${conversion.descriptor}`, value);
      case "string": {
        const plain = isName(type.go, STRING) ? value : call(STRING, value);
        return call(bridge("NewString"), orEmpty("NonNilString", plain));
      }
      case "cstring":
        return call(bridge("NewCString"), orEmpty("NonNilString"));
      case "data":
        return call(bridge("NewData"), orEmpty("NonNilSlice"));
      case "array":
        return call(
          bridge("NewArray"),
          orEmpty("NonNilSlice"),
          this.elementToC(conversion.element),
        );
      case "dictionary": {
        const parts = [this.elementToC(conversion.key), this.elementToC(conversion.value)];
        return call(bridge("NewDictionary"), orEmpty("NonNilMap"), ...parts);
      }
      case "block":
      case "function":
        return call(this.callableToC(type, conversion.signature), value);
    }
  }

  /** The Go value for a C pointer. */
  toGo(type: GoType, pointer: Code): Code {
    const { conversion } = type;
    switch (conversion.kind) {
      case "none":
      case "proxy":
        return pointer;
      case "wrapper":
      case "handle":
        return call(conversion.from, pointer);
      case "string": {
        const text = call(bridge("GoString"), pointer);
        return isName(type.go, STRING) ? text : call(type.go, text);
      }
      case "cstring":
        return call(bridge("GoCString"), pointer);
      case "data":
        return call(bridge("GoBytes"), pointer);
      case "array":
        return call(bridge("GoSlice"), pointer, this.elementToGo(conversion.element));
      case "dictionary": {
        const parts = [this.elementToGo(conversion.key), this.elementToGo(conversion.value)];
        return call(bridge("GoMap"), pointer, ...parts);
      }
      case "block":
      case "function":
        return call(this.callableToGo(type, conversion.signature), pointer);
    }
  }

  /** The Go value of the C value at an address. */
  load(type: GoType, address: Code): Code {
    return isDirect(type) ? at(type.go, address) : this.toGo(type, at(UNSAFE_POINTER, address));
  }

  /** Statements that call a Go func with the arguments in `frame`, and leave its result there. */
  dispatch(callee: Code, signature: GoSignature): Code[] {
    return [...this.memory.releaseConsumed(signature), this.answer(callee, signature)];
  }

  private answer(callee: Code, { parameters, result, owned }: GoSignature): Code {
    const values = parameters.map(({ type }, index) => {
      const { conversion } = type;
      return this.load(
        conversion.kind === "proxy" ? conversion.wrapper : type,
        `frame.Arg(${index})`,
      );
    });
    const answer = call(callee, ...values);
    if (isVoid(result)) return answer;
    if (isDirect(result)) return go`${at(result.go, "frame.Result()")} = ${answer}`;

    const pointer = this.toC(result, answer);
    const autorelease = result.conversion.kind === "block" ? "AutoreleaseBlock" : "Autorelease";
    const stored = isTemporary(result) && !owned ? call(bridge(autorelease), pointer) : pointer;
    return go`${at(UNSAFE_POINTER, "frame.Result()")} = ${stored}`;
  }

  /** A function of the package for one direction and type, named after both. */
  private helper(direction: "toC" | "toGo", type: GoType, body: () => Code[]): Name {
    const { conversion } = type;
    const abi = "signature" in conversion ? this.conventionOf(conversion.signature) : "";
    const key = `${direction} ${typeKey(type.go)} ${conversion.kind} ${abi}`;
    return this.pool.once(key, () =>
      this.pool.add([direction, ...wordsOf(type.go)].join("_"), (name) => {
        const signature =
          direction === "toC"
            ? funcType([{ name: "value", type: unnamed(type.go) }], UNSAFE_POINTER)
            : funcType([{ name: "target", type: UNSAFE_POINTER }], unnamed(type.go));
        return { kind: "func", name, signature, body: body() };
      }),
    );
  }

  /** What tells apart two blocks of one Go type. */
  private conventionOf(signature: GoSignature): string {
    const transfers = [signature.owned, ...signature.parameters.map(({ consumed }) => consumed)];
    return `${this.memory.incoming(signature)} ${transfers.map((each) => (each ? "+" : "-")).join("")}`;
  }

  private incomingDescriptor(signature: GoSignature): Code {
    return go`&${this.descriptors.signature(this.memory.incoming(signature))}`;
  }

  /** A collection takes each element owned, and can hold no nil. */
  private elementToC(type: GoType): Name {
    if (type.conversion.kind === "block") return this.callableToC(type, type.conversion.signature);
    return this.helper("toC", type, () => {
      const owned = isTemporary(type) || type.conversion.kind === "proxy";
      return [
        go`return ${owned ? this.toC(type, "value", true) : call(bridge("NewReference"), "value")}`,
      ];
    });
  }

  private elementToGo(type: GoType): Name {
    const { conversion } = type;
    if (conversion.kind === "wrapper" || conversion.kind === "handle") return conversion.from;
    if (conversion.kind === "block") return this.callableToGo(type, conversion.signature);
    if (isName(type.go, STRING)) return bridge("GoString");
    return this.helper("toGo", type, () => [go`return ${this.toGo(type, "target")}`]);
  }

  private callableToC(type: GoType, signature: GoSignature): Name {
    return this.helper("toC", type, () => {
      const descriptor = this.incomingDescriptor(signature);
      const handler = go`${funcType([FRAME])} ${block(...this.dispatch("value", signature))}`;
      const make = type.conversion.kind === "block" ? "NewBlockFor" : "NewFunctionPointer";
      return [nilFor("value"), go`return ${call(bridge(make), descriptor, "value", handler)}`];
    });
  }

  private callableToGo(type: GoType, signature: GoSignature): Name {
    return this.helper("toGo", type, () => {
      const isBlock = type.conversion.kind === "block";
      const descriptor = go`&${this.descriptors.signature(this.memory.outgoing(signature))}`;
      const site = isBlock
        ? { callee: "held.Call", leading: [descriptor] }
        : { callee: bridge("CallFunctionPointer"), leading: ["target", descriptor] };
      const closure = go`${funcTypeOf(signature)} ${block(planCall(this, signature, site))}`;
      if (!isBlock) return [nilFor("target"), go`return ${closure}`];
      return [
        nilFor("target"),
        go`held := ${bridge("HoldBlock")}(target)`,
        go`value := ${closure}`,
        "held.StandsFor(value)",
        "return value",
      ];
    });
  }
}

/** The value of a type at an address. */
export function at(type: TypeRef, address: Code): Code {
  return go`*(*${type})(${address})`;
}

function nilFor(variable: string): Code {
  return go`if ${variable} == nil ${block("return nil")}`;
}

/** A type, spelt out for a function's name. */
function wordsOf(type: TypeRef): string[] {
  switch (type.kind) {
    case "name":
      return [type.name];
    case "pointer":
      return wordsOf(type.to);
    case "slice":
      return ["slice", ...wordsOf(type.of)];
    case "array":
      return [String(type.length), ...wordsOf(type.of)];
    case "map":
      return ["map", ...wordsOf(type.key), ...wordsOf(type.value)];
    case "func": {
      const types = [...type.parameters.map((each) => each.type), ...type.results];
      return ["func", ...types.flatMap(wordsOf)];
    }
  }
}
