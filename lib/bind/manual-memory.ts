import { call, go, UNSAFE_POINTER } from "../goapi";
import { cWords, isTemporary, parameterWord, withDots } from "./abi";
import { bridge } from "./descriptors";
import type { MemoryPolicy } from "./memory";

/** Edition 1: a wrapper is a bare pointer. Bodies balance only what the program never sees. */
export const MANUAL_MEMORY: MemoryPolicy = {
  isManual: true,

  outgoing: (signature) =>
    withDots([signature.result.abi, ...signature.parameters.map(parameterWord)], signature),

  incoming: cWords,

  result(type, value, owned) {
    const { kind } = type.conversion;
    if (!owned || !isTemporary(type)) return { type: UNSAFE_POINTER, value };
    // Nobody else could release what is copied into Go. A collection's objects must outlive the call.
    const release = kind === "array" || kind === "dictionary" ? "Autorelease" : "Release";
    return { type: UNSAFE_POINTER, value, release: bridge(release) };
  },

  keepAlive: () => [],

  releaseConsumed: ({ parameters }) =>
    parameters.flatMap(({ type, consumed }, index) =>
      consumed && isTemporary(type)
        ? [go`defer ${bridge("Release")}(*(*${UNSAFE_POINTER})(frame.Arg(${String(index)})))`]
        : [],
    ),

  failure: {
    type: UNSAFE_POINTER,
    isSet: "failure != nil",
    toError: (operation) => call(bridge("GoError"), "failure", operation),
  },

  construct(made, mayFail) {
    const results = mayFail ? "instance, failure" : "instance";
    return [go`${results} := ${made}`, "instance.Autorelease()", `return ${results}`];
  },
};
