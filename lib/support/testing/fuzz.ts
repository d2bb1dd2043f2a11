import fc from "fast-check";

/**
 * Checks a reader on damaged copies of good input. `FUZZ_SECONDS=60 npx jest fuzz` goes on for that
 * long, from a new seed.
 */
export function fuzz(good: Buffer, runs: number, check: (damaged: Buffer) => void): void {
  const place = fc.noBias(fc.nat(good.length - 1));
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc
      .constantFrom(..."\0\n\r\t \"'\\#=()<>[]{},:-09\u2028\ufeff", "\xff\xff\xff\x7f")
      .map((text) => Buffer.from(text)),
    fc.tuple(place, fc.nat(40)).map(([from, length]) => good.subarray(from, from + length)),
  );
  const edit = fc.tuple(place, insertion, fc.option(fc.nat(30), { freq: 2 }));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
    const damage = (bytes: Buffer, [at, inserted, removed]: (typeof edits)[number]) =>
      Buffer.concat([
        bytes.subarray(0, at),
        inserted,
        bytes.subarray(at + (removed ?? inserted.length)),
      ]);
    check(edits.reduce(damage, good));
  });
  const seconds = Number(process.env.FUZZ_SECONDS);
  const long = { numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 };
  fc.assert(property, seconds ? long : { seed: 1, numRuns: runs });
}
