import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findToolchain } from "../clang";
import { compileNatively, describeWith } from "../clang/testing/tools";
import { go } from "../cli/testing/harness";
import { scratchFolder } from "../support/testing/scratch";
import { bind, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";

const read = (name: string) => readFileSync(join(__dirname, "testdata/ownership", name), "utf8");

function probe(edition: 1 | 2, linux = "libprobe.so") {
  const fixture = {
    outline: read("probe.txt"),
    libraries: { linux },
    mainThreadClasses: { XYTray: "It owns a window." },
    anyThreadMethods: { "XYTray.ping": "It takes a lock." },
  };
  return bind({ probe: fixture }, edition);
}

test.each([
  ["ThingLookup", "The caller owns the result and must release it."],
  ["XyCopyDescription", "The caller owns the result and must free it."],
  ["ThingSwallow", "It consumes a reference to thing."],
  ["Take", "It consumes a reference to other."],
  ["Vanish", "It consumes a reference to its receiver."],
  ["Dialog", "Use it only on the main thread."],
])("in edition 1 the comment of %s says: %s", (name, note) => {
  const comment = new RegExp(`^// ${name} .*\\n(//.*\\n)*`, "m").exec(textOf(probe(1).probe));
  expect(comment?.[0]).toContain(note);
});

test("in edition 2 no comment asks for a release, and the runtime frees a copied C string", () => {
  const text = textOf(probe(2).probe);
  expect(text).not.toMatch(/must release|must free|It consumes|autoreleased/);
  expect(text).toContain('Name: "xy_copy_description", Signature: "! +s"');
  expect(text).toContain('Name: "XYHeldText", Signature: "! s"');
  expect(text).toContain('Name: "XYThingCheck", Signature: "! b o ^+o"');
});

describeWith(["clang", "GNUstep", "go"], "references, counted by Objective-C", () => {
  async function run(edition: 1 | 2, automatic: string) {
    const library = join(scratchFolder(), "libprobe.so");
    const flags = ["-shared", "-fPIC", "-o", library, "-lgnustep-base", "-lobjc"];
    // GNUstep's headers want this one when blocks are on; only libobjc2 has it.
    const include = scratchFolder({ "objc/blocks_runtime.h": "#include <Block.h>\n" });
    flags.push("-fblocks", "-I", include, "-lBlocksRuntime");
    compileNatively(await findToolchain({ platform: "gnustep" }), read("probe.m"), flags);
    const program = { "try/both.go": read("both.go"), "try/automatic.go": automatic };
    const module = moduleOf(probe(edition, library), program, edition);
    if (edition === 2) expectSoundGo(module);
    return go(module, ["run", "-trimpath", "./try"]).trimEnd().split("\n");
  }

  const IN_BOTH = [
    "a block's result: 1 1 0",
    "a consumed string: 0 0",
    "nil for nonnull: true",
    "kept: a text that C goes on reading",
    "the constant: true false false",
  ];

  test("edition 1 balances what a program never sees", async () => {
    expect(await run(1, "package main\n\nfunc automatic() {}\n")).toEqual(IN_BOTH);
  }, 600_000);

  test("in edition 2 an object lives just as long as Go holds it", async () => {
    expect(await run(2, read("edition2.go"))).toEqual([
      ...IN_BOTH,
      // Alive while held, alive afterwards, and releases too many.
      "new: 1 0 0",
      "autoreleased: 1 0 0",
      "owned collection: 2 0 0",
      "consumed argument: 1 0 0",
      "consumed receiver: 1 0 0",
      "out pointer: 1 0 0",
      "C array: 3 0 0",
      "owned result of Go: 0 0 0",
      "inout, replaced: 1 0 0",
      "inout, kept and cleared: true true",
      "Create rule: 1 0 0",
      "returns retained: 1 0 0",
      "Get rule: 1 0 0",
      "owned out pointer: 1 0 0",
      "manual calls: 1 0 0",
      "As: true false true false",
      "no object: true described",
      "queues: true false",
      "an adopted protocol: 12",
      "Try: <nil> true <nil> true",
      "off the main thread: true true false true false false",
    ]);
  }, 600_000);
});
