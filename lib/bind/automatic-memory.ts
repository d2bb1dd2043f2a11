import { call, go, qualified, STRING, UNSAFE_POINTER } from "../goapi";
import type { GoParameter, GoSignature, GoType } from "../typing/go-type";
import { isTemporary, isWrapped, parameterWord, withDots } from "./abi";
import { bridge } from "./descriptors";
import type { MemoryPolicy } from "./memory";

/**
 * Edition 2: a wrapper holds a reference for as long as Go can reach it. Marks in the signature
 * tell the runtime what to wrap, and `+` that a reference changes hands.
 */
export const AUTOMATIC_MEMORY: MemoryPolicy = {
  isManual: false,

  outgoing(signature, { mainThread, consumesReceiver } = {}) {
    const flags = `!${mainThread ? "m" : ""}${consumesReceiver ? "c" : ""}`;
    const parameters = signature.parameters.map((each) =>
      isCopied(each.type) ? parameterWord(each) : markedWord(each, each.type),
    );
    return withDots([flags, resultWord(signature), ...parameters], signature);
  },

  incoming(signature) {
    const { result, parameters } = signature;
    const words = parameters.map((each) => {
      const word = markedWord(each, received(each.type));
      return word === "^o" && each.out?.isInOut ? "=o" : word;
    });
    return [isWrapped(result) ? resultWord(signature) : result.abi, ...words].join(" ");
  },

  result(type, value) {
    if (type.conversion.kind === "cstring") return { type: STRING, value: "result" };
    return { type: UNSAFE_POINTER, value, release: isTemporary(type) ? RELEASE : undefined };
  },

  keepAlive: (objects) => objects.map((name) => call(KEEP_ALIVE, name)),

  releaseConsumed: () => [],

  failure: {
    type: bridge("Ref"),
    isSet: "!failure.IsNil()",
    toError: (operation) => call("failure.Failure", operation),
  },

  construct: (made) => [go`return ${made}`],
};

const RELEASE = bridge("Release");
const KEEP_ALIVE = qualified("runtime", "KeepAlive");

function isCopied(type: GoType): boolean {
  return isTemporary(type) || type.conversion.kind === "cstring";
}

function received(type: GoType): GoType {
  return type.conversion.kind === "proxy" ? type.conversion.wrapper : type;
}

function resultWord({ result, owned }: GoSignature): string {
  const transfer = owned ? "+" : "";
  if (isWrapped(result)) return `${transfer}o`;
  if (isTemporary(result)) return `${transfer}t`;
  if (result.conversion.kind === "cstring") return result.conversion.isMalloced ? "+s" : "s";
  return result.abi;
}

function markedWord({ consumed, out }: GoParameter, type: GoType): string {
  if (out) return out.isArray ? "[o" : out.owned ? "^+o" : "^o";
  if (type.abi !== "@") return type.abi;
  return (consumed ? "+" : "") + (isWrapped(type) ? "o" : "@");
}
