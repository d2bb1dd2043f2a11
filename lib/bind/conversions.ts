import {
  block,
  call,
  type Code,
  funcType,
  go,
  isName,
  type Name,
  pointerTo,
  STRING,
  typeKey,
  type TypeRef,
  unnamed,
  UNSAFE_POINTER,
} from "../goapi";
import { funcTypeOf, type GoSignature, type GoType, isVoid } from "../typing/go-type";
import { abiSignature, incomingSignature, isDirect, isTemporary } from "./abi";
import { planCall } from "./call-plan";
import { bridge, type Descriptors } from "./descriptors";
import type { Pool } from "./pool";

export const FRAME = { name: "frame", type: pointerTo(bridge("Frame")) };

/** How values cross between Go and C. What needs a function of its own gets it in `pool`. */
export class Conversions {
  constructor(
    readonly pool: Pool,
    private readonly descriptors: Descriptors,
  ) {}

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

  /** A statement that calls a Go func with the arguments in `frame`, and leaves its result there. */
  dispatch(callee: Code, { parameters, result }: GoSignature, owned = false): Code {
    const values = parameters.map(({ type }, index) => this.load(type, `frame.Arg(${index})`));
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
    const abi = "signature" in conversion ? incomingSignature(conversion.signature) : "";
    const key = `${direction} ${typeKey(type.go)} ${conversion.kind} ${abi}`;
    return (
      this.pool.get(key) ??
      this.pool.add(key, [direction, ...wordsOf(type.go)].join("_"), (name) => {
        const signature =
          direction === "toC"
            ? funcType([{ name: "value", type: unnamed(type.go) }], UNSAFE_POINTER)
            : funcType([{ name: "target", type: UNSAFE_POINTER }], unnamed(type.go));
        return { kind: "func", name, signature, body: body() };
      })
    );
  }

  /** A collection takes each element owned, and can hold no nil. */
  private elementToC(type: GoType): Name {
    if (type.conversion.kind === "block") return this.callableToC(type, type.conversion.signature);
    return this.helper("toC", type, () => {
      const pointer = this.toC(type, "value", true);
      const owned = isTemporary(type) || type.conversion.kind === "proxy";
      return [go`return ${owned ? pointer : call(bridge("Retain"), pointer)}`];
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
      const descriptor = go`&${this.descriptors.signature(incomingSignature(signature))}`;
      const handler = go`${funcType([FRAME])} ${block(this.dispatch("value", signature))}`;
      const made =
        type.conversion.kind === "block"
          ? call(bridge("NewBlock"), descriptor, handler)
          : call(bridge("NewFunctionPointer"), descriptor, "value", handler);
      return [nilFor("value"), go`return ${made}`];
    });
  }

  private callableToGo(type: GoType, signature: GoSignature): Name {
    return this.helper("toGo", type, () => {
      const isBlock = type.conversion.kind === "block";
      const descriptor = go`&${this.descriptors.signature(abiSignature(signature))}`;
      const site = isBlock
        ? { callee: "held.Call", leading: [descriptor] }
        : { callee: bridge("CallFunctionPointer"), leading: ["target", descriptor] };
      return [
        nilFor("target"),
        ...(isBlock ? [go`held := ${bridge("HoldBlock")}(target)`] : []),
        go`return ${funcTypeOf(signature)} ${block(planCall(this, signature, site))}`,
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
