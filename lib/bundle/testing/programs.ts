import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import { scratchFolder } from "../../support/testing/scratch";

/** An empty Go program for each kind of Mac. Go signs the first and not the second. */
export function darwinPrograms(): Buffer[] {
  const cwd = scratchFolder({
    "go.mod": "module empty\n",
    "main.go": "package main\n\nfunc main() {}\n",
  });
  return ["arm64", "amd64"].map((GOARCH) => {
    const env = { ...process.env, GOOS: "darwin", GOARCH, CGO_ENABLED: "0" };
    execFileSync("go", ["build", "-o", GOARCH], { cwd, env });
    return readFileSync(join(cwd, GOARCH));
  });
}

/** A red RGBA image. */
export function png(width: number, height = width): Buffer {
  const word = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const row = Buffer.from(`00${"ff0000ff".repeat(width)}`, "hex");
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.of(8, 6, 0, 0, 0)])),
    chunk("IDAT", deflateSync(Buffer.concat(Array(height).fill(row)))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
