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

test("texts and numbers are written as JSON has them", () => {
  fc.assert(
    fc.property(texts, fc.nat(2 ** 32 - 1), (pieces, number) => {
      const text = new Utf8Text();
      for (const piece of pieces) text.addJson(piece);
      text.addNumber(number);
      const expected = [...pieces, number].map((each) => JSON.stringify(each));
      expect(text.take().toString()).toBe(expected.join(""));
    }),
    { seed: 1, examples: [0, 9, 10, 100, 2 ** 32 - 1].map((number) => [[], number]) },
  );
});

test("it grows, and a part can be copied out", () => {
  const [text, part] = [new Utf8Text(), new Utf8Text()];
  for (let line = 0; line < 50_000; line++) text.add("naïve\n");
  part.addPart(text, 7, text.length);
  expect(part.take().toString()).toBe("naïve\n".repeat(49_999));
});
