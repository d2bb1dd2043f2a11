import { type MethodAbi, methodAbis } from "./testing/method-abis";
import { describeWithData, projectOn } from "./testing/projects";

interface Pair {
  name: string;
  sdk: MethodAbi;
  documented: MethodAbi;
  /** The words that differ, as `default database's ≠ documentation's`. */
  differences: string[];
}

/** All pointers travel alike, as do both signs of an integer; and a BOOL is one byte. */
function convention(word: string): string {
  return word
    .replace(/^[@#:]$/, "p")
    .replace(/\bb\b/g, "i8")
    .replace(/\bu(?=\d)/g, "i");
}

const isWidth = (difference: string) => /^i\d+ ≠ i\d+$/.test(difference);

const EXPLANATIONS: Record<string, (pair: Pair) => boolean> = {
  "one database does not state an enum's width, and its report marks the guess": (pair) =>
    (pair.sdk.guessed || pair.documented.guessed) && pair.differences.every(isWidth),
  "the documentation has the newer LAPACK interface, which drops the unused result": (pair) =>
    /^[a-z0-9]+_$/.test(pair.name) && pair.differences.join() === "i32 ≠ v",
};

describeWithData("methods and functions that both databases have", () => {
  const pairs: Pair[] = [];

  beforeAll(async () => {
    const documentation = await methodAbis(projectOn("documentation"));
    for (const [name, sdk] of await methodAbis(projectOn("default"))) {
      const documented = documentation.get(name);
      if (!documented) continue;
      const [left, right] = [sdk, documented].map(({ words }) => words.map(convention));
      const positions = [...Array(Math.max(left.length, right.length)).keys()];
      const differences = positions.flatMap((at) =>
        left[at] === right[at] ? [] : `${left[at]} ≠ ${right[at]}`,
      );
      pairs.push({ name, sdk, documented, differences });
    }
  }, 900_000);

  test("agree in ABI, or for a known reason do not", () => {
    const counts = new Map<string, number>();
    const unexplained = [];
    for (const pair of pairs) {
      const agreement = pair.sdk.restored
        ? "agree, by a fact taken from the documentation"
        : "agree independently";
      const verdict =
        pair.differences.length === 0
          ? agreement
          : Object.keys(EXPLANATIONS).find((why) => EXPLANATIONS[why](pair));
      if (verdict) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
      else unexplained.push(`${pair.name}: ${pair.differences.join(", ")}`);
    }
    process.stdout.write([...counts].map(([verdict, count]) => `${count} ${verdict}\n`).join(""));

    expect(unexplained).toEqual([]);
    expect(counts.get("agree independently")).toBeGreaterThan(30_000);
    // An explanation that covered much would be an excuse.
    expect(pairs.filter(({ differences }) => differences.length > 0).length).toBeLessThan(100);
  });
});
