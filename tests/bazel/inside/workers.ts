import { type Result, stagesOf } from "../testing/workspace";
import { digestsOf, type Fixture } from "./fixture";

const FRAMEWORKS = ["appkit", "coredata", "foundation", "webkit"];
const STAGES = [
  ...FRAMEWORKS.map((name) => `Generate ${name}`),
  "Link",
  ...["_unregistered", ...FRAMEWORKS].map((name) => `Parse ${name}`),
];

/** The actions that a worker served, if it was started from this script. */
const servedBy = (script: string, result: Result): Result => ({
  ...result,
  spawns: result.spawns.filter(
    ({ runner, commandArgs }) => runner.includes("worker") && commandArgs[1]?.endsWith(script),
  ),
});

export function workers(fixture: Fixture): void {
  test("ours serves the stages", () => {
    const served = stagesOf(servedBy("/worker.js", fixture.cold));
    expect(served).toEqual([...STAGES, "Shake hello_shaken", "Split"]);
    expect(fixture.cold.output).not.toMatch(/WARNING/);
  });

  test("@bazel/worker serves them with the same bytes", async () => {
    const targets = FRAMEWORKS.map((name) => `//macos:${name}_srcs`);
    const result = await fixture.workspace.succeed(
      "build",
      "--//rules:worker=singleplex",
      ...targets,
    );
    const served = servedBy("/singleplex.js", result);
    expect(stagesOf(served)).toEqual([...STAGES, "Split"]);
    expect(Object.keys(digestsOf(served))).toContainEqual(
      expect.stringMatching(/window\.gen\.go$/),
    );
    expect(digestsOf(fixture.cold)).toMatchObject(digestsOf(served));
  });

  test("any other kind is refused", async () => {
    expect(await fixture.workspace.fail("build", "--//rules:worker=x", "//macos:_split")).toContain(
      "Give multiplex or singleplex",
    );
  });
}
