import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

/** nginx with WebDAV on loopback, as a Bazel cache that keeps its entries in `<folder>/entries`. */
export async function startCacheServer(folder: string) {
  const entries = join(folder, "entries");
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  fs.mkdirSync(entries, { recursive: true });
  fs.writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off;
    master_process off;
    user ${userInfo().username};
    pid nginx.pid;
    events {}
    http {
      access_log off;
      ${temporary.map((kind) => `${kind}_temp_path ${kind};`).join(" ")}
      server {
        listen 127.0.0.1:${port};
        root entries;
        dav_methods PUT;
        create_full_put_path on;
        client_max_body_size 1G;
      }
    }`,
  );
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const nginx = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "error.log"], {
    env,
    stdio: "ignore",
  });
  await once(nginx, "spawn");
  const exited = once(nginx, "exit");
  // It writes this file once it is listening.
  while (!fs.existsSync(join(folder, "nginx.pid"))) {
    if (nginx.exitCode !== null)
      throw new Error(fs.readFileSync(join(folder, "error.log"), "utf8"));
    await setTimeout(20);
  }
  return {
    url: `http://127.0.0.1:${port}`,
    /** The file that holds the content with this SHA-256. */
    blob: (hash: string) => join(entries, "cas", hash),
    async stop() {
      nginx.kill();
      await exited;
    },
  };
}
