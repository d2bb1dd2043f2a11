import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  bundle,
  encodeRequest,
  runOnce,
  startWorker,
  type WorkerProcess,
} from "./testing/worker-process";

const dir = mkdtempSync(join(tmpdir(), "singleplex-"));
const script = bundle("worker/singleplex.ts", dir);
const puppet = (...args: string[]) => [join(__dirname, "testing/puppet.js"), ...args];

let worker: WorkerProcess;
beforeEach(() => void (worker = startWorker(script, dir)));
afterEach(() => worker.kill());
afterAll(() => rmSync(dir, { recursive: true }));

test("answers each of several requests that arrive together", async () => {
  const words = ["a", "100%s", "c"];
  await worker.write(Buffer.concat(words.map((w) => encodeRequest({ args: puppet("print", w) }))));
  expect(await worker.finish()).toEqual({
    responses: words.map((word) => ({ id: 0, exitCode: 0, output: `${word}\n`, cancelled: false })),
    status: 0,
    stderr: "",
  });
});

test("waits for the end of a request that arrives in pieces", async () => {
  const long = "é".repeat(200);
  const request = encodeRequest({ args: puppet("print", long) });
  // The first answer shows that the worker has read all but the last byte of the second request.
  await worker.write(Buffer.concat([request, request.subarray(0, -1)]));
  expect((await worker.next()).output).toBe(`${long}\n`);
  await worker.write(request.subarray(-1));
  expect((await worker.next()).output).toBe(`${long}\n`);
});

test("a failure is a response, and does not harm the next request", async () => {
  expect(await worker.ask({ args: puppet("refuse") })).toMatchObject({
    exitCode: 1,
    output: "objcgo: that will not do\n",
  });
  expect(await worker.ask({ args: puppet("print", "fine") })).toMatchObject({ output: "fine\n" });
});

test("input that ends in the middle of a request ends the worker with a message", async () => {
  await worker.write(encodeRequest({ args: puppet("print") }).subarray(0, -1));
  expect(await worker.finish()).toEqual({
    responses: [],
    status: 1,
    stderr: "objcgo: the worker's input ended in the middle of a request\n",
  });
});

test("without --persistent_worker it does one job", () => {
  expect(runOnce(script, dir, puppet("print", "a"))).toMatchObject({ status: 0, stdout: "a\n" });
});
