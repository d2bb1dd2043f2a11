import fc from "fast-check";
import { cutCycles } from "./cut-cycles";
import { graphOf, reachable, type Edge } from "./graph";
import { planDeps } from "./plan-deps";

/** `a>b:3` is three members; `a>b!` cannot be cut. */
function edges(text: string): Edge[] {
  return text.split(" ").map((word) => {
    const [, from, to, members = "1", required] = /^(\w+)>(\w+)(?::(\d+))?(!)?$/.exec(word)!;
    return { from, to, members: Number(members), required: required && `${from} needs ${to}` };
  });
}

const names = (cuts: Edge[]) => cuts.map(({ from, to }) => `${from}>${to}`).sort();
const cost = (cuts: Edge[]) => cuts.reduce((sum, edge) => sum + edge.members, 0);

function isAcyclic(kept: Edge[]) {
  const graph = graphOf(kept);
  return kept.every(({ from, to }) => !reachable(graph, [to]).has(from));
}

/** Enough frameworks that none counts as common. */
function sizes(given: Record<string, number>) {
  const bystanders = Array.from({ length: 30 }, (_, i) => [`z${i}`, 1] as const);
  return new Map([...bystanders, ["a", 10_000], ...Object.entries(given)]);
}

describe("cutting cycles", () => {
  test("a cycle is cut at its lightest edge", () => {
    expect(names(cutCycles(edges("a>b:9 b>c:2 c>a:5 c>d:1")))).toEqual(["b>c"]);
  });

  test("a superclass is kept, however few members it serves", () => {
    expect(names(cutCycles(edges("a>b:1! b>a:50")))).toEqual(["b>a"]);
  });

  test("one heavier cut is made where it saves several light ones", () => {
    const graph = edges("a>b:5 b>c:9 b>d:9 b>e:9 c>a:2 d>a:2 e>a:2");
    expect(names(cutCycles(graph))).toEqual(["a>b"]);
  });

  test("a cycle that cannot be cut is shown with its causes", () => {
    expect(() => cutCycles(edges("a>b! b>a!"))).toThrow(
      /cycle b → a → b can be cut:\n {2}b → a: b needs a\n {2}a → b: a needs b/,
    );
  });

  const node = fc.constantFrom(..."abcde");
  const graphs = fc.uniqueArray(
    fc
      .record({ from: node, to: node, members: fc.integer({ min: 1, max: 9 }) })
      .filter(({ from, to }) => from !== to),
    { selector: ({ from, to }) => from + to, maxLength: 14, size: "max" },
  );

  test("no cycle is left, no cut is needless, and the order of the input has no say", () => {
    fc.assert(
      fc.property(graphs, (all) => {
        const cuts = cutCycles(all);
        const kept = all.filter((edge) => !cuts.includes(edge));
        expect(isAcyclic(kept)).toBe(true);
        for (const cut of cuts) expect(isAcyclic([...kept, cut])).toBe(false);
        expect(names(cutCycles(all.toReversed()))).toEqual(names(cuts));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("the cost is within 2% of what trying every order finds", () => {
    const orders = (rest: string[]): string[][] =>
      rest.length === 0
        ? [[]]
        : rest.flatMap((x) => orders(rest.filter((y) => y !== x)).map((order) => [x, ...order]));
    const all = orders([..."abcde"]);
    let [found, least] = [0, 0];
    for (const graph of fc.sample(graphs, { seed: 2, numRuns: 300 })) {
      const backwards = (order: string[]) =>
        graph.filter(({ from, to }) => order.indexOf(from) > order.indexOf(to));
      found += cost(cutCycles(graph));
      least += Math.min(...all.map((order) => cost(backwards(order))));
    }
    expect(least).toBeGreaterThan(500);
    expect(found / least).toBeLessThan(1.02);
  });
});

describe("keeping packages light", () => {
  test("a large framework is not imported for a handful of members", () => {
    const plans = planDeps(edges("a>big:2 a>small:2"), sizes({ big: 9000, small: 100 }));
    expect(plans.get("a")).toEqual({
      deps: ["small"],
      cutDeps: { big: "2 members; would add 1 package of about 9000 symbols" },
    });
  });

  test("a small framework imports a large one that much of it is about", () => {
    const plans = planDeps(edges("kit>big:2"), sizes({ kit: 100, big: 9000 }));
    expect(plans.get("kit")?.deps).toEqual(["big"]);
  });

  test("what an import brings with it counts", () => {
    const plans = planDeps(edges("a>small:2 small>big!"), sizes({ big: 9000, small: 100 }));
    expect(plans.get("a")?.deps).toEqual([]);
  });

  test("what is imported anyway is free", () => {
    const plans = planDeps(edges("a>b! b>big! a>big:1"), sizes({ big: 9000, b: 10 }));
    expect(plans.get("a")).toEqual({ deps: ["b", "big"], cutDeps: {} });
  });

  test("what most frameworks use is free", () => {
    const plans = planDeps(
      edges("a>base b>base c>base"),
      new Map([
        ["a", 9000],
        ["base", 9000],
      ]),
    );
    expect(plans.get("a")?.deps).toEqual(["base"]);
  });

  test("an edge is not lost to a cycle whose other edge is too heavy to keep", () => {
    const plans = planDeps(edges("small>big:3 big>small:2"), sizes({ big: 90_000, small: 100 }));
    expect(plans.get("big")?.deps).toEqual(["small"]);
    expect(plans.get("small")?.cutDeps).toEqual({
      big: "3 members; would close the cycle small → big → small",
    });
  });
});
