/** Stdout belongs to the protocol, so what an action prints is kept for its response. */
export function capturePrinting(): { stop(): string } {
  let printed = "";
  const streams = [process.stdout, process.stderr].map((stream) => [stream, stream.write] as const);
  for (const [stream] of streams) {
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      printed += typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
      const done = rest.at(-1);
      if (typeof done === "function") done();
      return true;
    };
  }
  return {
    stop() {
      for (const [stream, write] of streams) stream.write = write;
      return printed;
    },
  };
}
