import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Reader, Writer } from "protobufjs";
import { readFrames } from "../framing";

const ROOT = join(__dirname, "../..");

/** Bundles a source file as the build does. */
export function bundle(entry: string, folder: string): string {
  const out = join(folder, basename(entry).replace(/\.ts$/, ".js"));
  const args = ["rules/private/bundle.js", "node_modules", `./${entry}`, out];
  execFileSync(process.execPath, args, { cwd: ROOT });
  return out;
}

export interface Request {
  args?: string[];
  id?: number;
  cancel?: boolean;
  verbosity?: number;
  sandboxDir?: string;
}

export interface Response {
  id: number;
  exitCode: number;
  output: string;
  cancelled: boolean;
}

// The messages are coded by hand, with the field numbers of Bazel's schema, so that a slip in the
// worker's copy of it shows.

export function encodeRequest({ args = [], id, cancel, verbosity, sandboxDir }: Request) {
  const writer = Writer.create().fork();
  for (const argument of args) writer.uint32((1 << 3) | 2).string(argument);
  // An input with a path and no digest.
  writer
    .uint32((2 << 3) | 2)
    .fork()
    .uint32((1 << 3) | 2)
    .string("input")
    .ldelim();
  if (id) writer.uint32(3 << 3).int32(id);
  if (cancel) writer.uint32(4 << 3).bool(true);
  if (verbosity) writer.uint32(5 << 3).int32(verbosity);
  if (sandboxDir) writer.uint32((6 << 3) | 2).string(sandboxDir);
  return writer.ldelim().finish();
}

function decodeResponse(frame: Uint8Array): Response {
  const response = { id: 0, exitCode: 0, output: "", cancelled: false };
  for (const reader = Reader.create(frame); reader.pos < reader.len;) {
    const field = reader.uint32() >> 3;
    if (field === 1) response.exitCode = reader.int32();
    else if (field === 2) response.output = reader.string();
    else if (field === 3) response.id = reader.int32();
    else if (field === 4) response.cancelled = reader.bool();
    else throw new Error(`stdout holds something other than a response: ${Buffer.from(frame)}`);
  }
  return response;
}

export function startWorker(script: string, cwd: string) {
  const child = spawn(process.execPath, [script, "--persistent_worker"], { cwd });
  const frames = readFrames(child.stdout);
  const closed = once(child, "exit");
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdin.on("error", () => {});

  const write = (bytes: Uint8Array) => new Promise((done) => child.stdin.write(bytes, done));
  const send = (request: Request) => write(encodeRequest(request));
  async function next(): Promise<Response> {
    const { value } = await frames.next();
    if (value === undefined) throw new Error(`the worker ended: ${stderr}`);
    return decodeResponse(value);
  }
  return {
    write,
    send,
    next,
    ask: (request: Request) => send(request).then(next),
    /** Only Linux tells. */
    peakBytes: () =>
      1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))![1]),
    /** Ends its input, unless `wait`, and gives all that it says from here on. */
    async finish({ wait = false } = {}) {
      if (!wait) child.stdin.end();
      const responses = [];
      for await (const frame of frames) responses.push(decodeResponse(frame));
      const [status] = await closed;
      return { responses, status, stderr };
    },
    kill: () => child.kill("SIGKILL"),
  };
}

export type WorkerProcess = ReturnType<typeof startWorker>;

export function runOnce(script: string, cwd: string, args: string[]) {
  return spawnSync(process.execPath, [script, ...args], { cwd, encoding: "utf8" });
}
