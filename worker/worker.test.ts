import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Writer } from "protobufjs";
import { MAX_FRAME_BYTES } from "./framing";
import {
  bundle,
  encodeRequest,
  runOnce,
  startWorker,
  type WorkerProcess,
} from "./testing/worker-process";

const top = fs.mkdtempSync(join(tmpdir(), "worker-"));
const script = bundle("worker/main.ts", top);
const PUPPET = join(__dirname, "testing/puppet.js");

let dir: string;
let worker: WorkerProcess;
beforeEach(() => {
  dir = fs.mkdtempSync(join(top, "dossier é "));
  worker = startWorker(script, dir);
});
afterEach(() => worker.kill());
afterAll(() => fs.rmSync(top, { recursive: true }));

const puppet = (...args: string[]) => [PUPPET, ...args];
const read = (name: string) => fs.readFileSync(join(dir, name), "utf8");
const exists = (name: string) => fs.existsSync(join(dir, name));
function write(name: string, text = "") {
  fs.mkdirSync(join(dir, name, ".."), { recursive: true });
  fs.writeFileSync(join(dir, name), text);
}
async function until(name: string) {
  while (!exists(name)) await setTimeout(5);
}

describe("singleplex", () => {
  test("answers in order, with what the action printed, and nothing else reaches stdout", async () => {
    for (const word of ["a", "b", "c"]) await worker.send({ args: puppet("print", word) });
    expect(await worker.finish()).toEqual({
      responses: ["a\n", "b\n", "c\n"].map((output) => ({
        id: 0,
        exitCode: 0,
        output,
        cancelled: false,
      })),
      status: 0,
      stderr: "",
    });
  });

  test("reads requests that arrive a byte at a time", async () => {
    const long = "é".repeat(200);
    for (const byte of encodeRequest({ args: puppet("print", long) })) {
      await worker.write(Uint8Array.of(byte));
    }
    expect((await worker.next()).output).toBe(`${long}\n`);
  });

  test("can be cancelled", async () => {
    await worker.send({ args: puppet("meet", "started", "never") });
    await until("started");
    expect(await worker.ask({ cancel: true })).toMatchObject({ id: 0, cancelled: true });
  });
});

describe("multiplex", () => {
  test("runs requests at the same time: each of these waits for the other", async () => {
    await worker.send({ id: 7, args: puppet("meet", "a", "b") });
    await worker.send({ id: 300, args: puppet("meet", "b", "a") });
    const { responses } = await worker.finish();
    expect(responses.map(({ id }) => id).sort((a, b) => a - b)).toEqual([7, 300]);
  });

  test("answers a quick request before a slow one", async () => {
    await worker.send({ id: 1, args: puppet("meet", "started", "go") });
    expect((await worker.ask({ id: 2, args: puppet("print") })).id).toBe(2);
    write("go");
    expect((await worker.next()).id).toBe(1);
  });

  test("puts sandbox_dir before the bundle, flag files, inputs and outputs", async () => {
    for (const id of [1, 2]) {
      write(`box${id}/action.js`, fs.readFileSync(PUPPET, "utf8"));
      write(`box${id}/flags`, "copy\nin\nout\n");
      write(`box${id}/in`, `[${id}]`);
      await worker.send({ id, sandboxDir: `box${id}`, args: ["action.js", "@flags"] });
    }
    await worker.finish();
    expect([read("box1/out"), read("box2/out"), exists("out")]).toEqual(["[1]", "[2]", false]);
  });
});

describe("cancellation", () => {
  test("stops a running action before it answers", async () => {
    await worker.send({ id: 1, args: puppet("meet", "started", "go") });
    await until("started");
    expect(await worker.ask({ id: 1, cancel: true })).toMatchObject({ id: 1, cancelled: true });
    write("go");
    expect((await worker.ask({ id: 1, args: puppet("print", "next") })).output).toBe("next\n");
    expect((await worker.finish()).responses).toEqual([]);
    expect(exists("started.done")).toBe(false);
  });

  test("never starts a request that was waiting for a thread", async () => {
    for (const id of [1, 2, 3, 4, 5])
      await worker.send({ id, args: puppet("meet", `${id}`, "go") });
    expect(await worker.ask({ id: 5, cancel: true })).toMatchObject({ id: 5, cancelled: true });
    write("go");
    expect((await worker.finish()).responses.map(({ id }) => id).sort()).toEqual([1, 2, 3, 4]);
    expect(exists("5")).toBe(false);
  });

  test("ignores a cancel for a request that is answered or unknown", async () => {
    await worker.ask({ id: 1, args: puppet("print") });
    for (const id of [1, 2]) await worker.send({ id, cancel: true });
    expect((await worker.finish()).responses).toEqual([]);
  });

  test("answers each request once, however the cancels race", async () => {
    const ids = Array.from({ length: 60 }, (_, index) => index + 1);
    for (const id of ids) {
      await worker.send({ id, args: puppet("print") });
      if (id % 3 === 0) await worker.send({ id: id - (id % 2), cancel: true });
    }
    const { responses } = await worker.finish();
    expect(responses.map(({ id }) => id).sort((a, b) => a - b)).toEqual(ids);
  });
});

describe("failure", () => {
  test.each([
    ["a user's error, with no stack", puppet("refuse"), /^objcgo: that will not do\n$/],
    ["a bug, with its stack", puppet("crash"), /TypeError.*\n\s+at .*puppet\.js/],
    ["an exit", puppet("exit"), /exit code 3/],
    ["an uncaught error", puppet("throwLater"), /TypeError/],
    ["a missing bundle", ["nowhere.js"], /^objcgo: cannot read nowhere\.js/],
    ["a missing flag file", ["@nowhere"], /^objcgo: cannot read nowhere/],
    ["no arguments", [], /^objcgo: usage/],
  ])("%s is reported and does not harm the next request", async (_, args, output) => {
    expect(await worker.ask({ id: 4, args })).toMatchObject({
      id: 4,
      exitCode: 1,
      output: expect.stringMatching(output),
    });
    expect(await worker.ask({ args: puppet("print", "fine") })).toMatchObject({
      exitCode: 0,
      output: "fine\n",
    });
  });

  test.each([
    [
      "over the limit",
      Writer.create()
        .uint32(MAX_FRAME_BYTES + 1)
        .finish(),
      /limit of 64 MiB/,
    ],
    ["not a WorkRequest", Uint8Array.of(2, 0x0a, 0x7f), /not a protobuf WorkRequest/],
  ])(
    "a frame that is %s ends the worker at once, after its other answers",
    async (_, frame, message) => {
      await worker.write(Buffer.concat([encodeRequest({ id: 1, args: puppet("print") }), frame]));
      expect(await worker.finish({ wait: true })).toEqual({
        responses: [expect.objectContaining({ id: 1, exitCode: 0 })],
        status: 1,
        stderr: expect.stringMatching(message),
      });
    },
  );
});

describe("caches", () => {
  test("go by content, not by path, and verbosity shows it", async () => {
    const copy = async (from: string) =>
      (await worker.ask({ verbosity: 10, args: puppet("copy", from, "out") })).output;
    write("a", "1");
    write("b", "1");
    expect(await copy("a")).toContain("loaded a");
    expect(await copy("b")).toContain("reused b");
    write("a", "2");
    expect(await copy("a")).toContain("loaded a");
    expect(read("out")).toBe("2");
  });

  test("a bundle that changes is loaded again", async () => {
    for (const word of ["old", "new"]) {
      write("action.js", `exports.run = () => console.log("${word}");`);
      expect((await worker.ask({ args: ["action.js"] })).output).toBe(`${word}\n`);
    }
  });

  test("a thread that keeps too much is replaced", async () => {
    const threadOf = async (megabytes: number) =>
      (await worker.ask({ args: puppet("leak", `${megabytes}`) })).output;
    const first = await threadOf(1);
    expect(await threadOf(250)).toBe(first);
    expect(await threadOf(1)).not.toBe(first);
  });
});

describe("one-shot", () => {
  test.each(["@flags", "--flagfile=flags"])("does the job in %s and exits", (argument) => {
    write("flags", `${PUPPET}\nprint\ntwo words\n\nlast\n`);
    expect(runOnce(script, dir, [argument])).toMatchObject({
      status: 0,
      stdout: "two words||last\n",
    });
  });

  test("fails with the message that the worker gives", () => {
    const stderr = "objcgo: that will not do\n";
    expect(runOnce(script, dir, puppet("refuse"))).toMatchObject({ status: 1, stderr });
  });
});
