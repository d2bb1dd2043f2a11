import fc from "fast-check";
import { IndexLines } from "./index-lines";

test("each name gets one line, in order, with its rows as they came", () => {
  const rows = fc.array(
    fc.tuple(fc.constantFrom("A", "Ab", "b", "É"), fc.string({ unit: "grapheme" })),
  );
  fc.assert(
    fc.property(rows, (added) => {
      const lines = new IndexLines();
      for (const [owner, text] of added) lines.add(owner, JSON.stringify(text));
      const expected = [...new Set(added.map(([owner]) => owner))].sort().map((owner) => {
        const own = added.filter(([each]) => each === owner).map(([, text]) => text);
        return `${owner}\t${JSON.stringify(own)}\n`;
      });
      expect(lines.sorted().toString()).toBe(expected.join(""));
    }),
    { seed: 1 },
  );
});
