import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { foreignZip } from "../../../lib/symbols/testing/foreign-zips";

// Stand-ins for the makers' archives, laid out as theirs are.

export interface Pin {
  version: string;
  urls: string[];
  sha256: Record<string, string>;
}

const GO_ARCH = process.arch === "x64" ? "amd64" : process.arch;
export const HOST = `${process.platform}_${GO_ARCH}`;

function pinOf(folder: string, template: string, file: string, version: string): Pin {
  const hash = createHash("sha256").update(fs.readFileSync(join(folder, file)));
  const urls = [`${pathToFileURL(folder)}/${template}`];
  return { version, urls, sha256: { [HOST]: hash.digest("hex") } };
}

/** Its programs run the host's, and its node says so. */
export function pinnedNode(folder: string): Pin {
  const name = `node-v20.99.0-${process.platform}-${process.arch}`;
  const npm = execFileSync("sh", ["-c", "command -v npm"], { encoding: "utf8" }).trim();
  const scripts = {
    node: `echo "the pinned node" >&2; exec '${process.execPath}' "$@"`,
    npm: `exec '${npm}' "$@"`,
  };
  for (const [program, script] of Object.entries(scripts)) {
    const path = join(folder, name, "bin", program);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  execFileSync("tar", ["czf", `${name}.tar.gz`, name], { cwd: folder });
  return pinOf(folder, "node-v{version}-{os}-{arch}.tar.gz", `${name}.tar.gz`, "20.99.0");
}

/** As the module golang.org/toolchain has it. It can only say what it is. */
export async function pinnedGo(folder: string): Promise<Pin> {
  const name = `v0.0.1-go1.99.0.${process.platform}-${GO_ARCH}`;
  const env = { GOVERSION: "go1.99.0", GOHOSTOS: "any", GOHOSTARCH: "any", GOCACHE: "off" };
  const files = Object.entries({
    VERSION: "go1.99.0\n",
    "bin/go": `#!/bin/sh\necho '${JSON.stringify(env)}'\n`,
    "pkg/tool/any_any/compile": "",
    "src/_go.mod": "module std\n",
    "src/pinned/pinned.go": "package pinned\n",
  }).map(([path, text]) => [`golang.org/toolchain@${name}/${path}`, text] as [string, string]);
  fs.writeFileSync(join(folder, `${name}.zip`), await foreignZip(files));
  return pinOf(folder, "v0.0.1-go{version}.{os}-{arch}.zip", `${name}.zip`, "1.99.0");
}
