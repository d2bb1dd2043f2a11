import fc from "fast-check";
import { Utf8Text } from "./utf8-text";

const anyText = fc.string({ unit: "binary", maxLength: 90 });
const texts = fc.array(fc.oneof(anyText, fc.string({ maxLength: 90 })));

test("pieces come out as Node encodes them, after a head", () => {
  const text = new Utf8Text();
  fc.assert(
    fc.property(anyText, texts, (head, pieces) => {
      for (const piece of pieces) text.add(piece);
      expect(text.take(head)).toEqual(Buffer.from(head + pieces.join("")));
    }),
    { seed: 1 },
  );
});

test("it grows, and tells its length in bytes", () => {
  const text = new Utf8Text();
  for (let line = 0; line < 50_000; line++) {
    text.add("naïve\n");
    if (line % 1000 === 0) expect(text.length()).toBe(7 * (line + 1));
  }
  expect(text.view().toString()).toBe("naïve\n".repeat(50_000));
});
