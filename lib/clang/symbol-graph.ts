import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { compareText, UserError } from "../support";
import { clangFailure } from "./diagnostics";
import { withScratchFolder } from "./run";
import { type Compiler, runClang } from "./toolchain";

/** The part of a symbol in `clang -extract-api`'s output that can be relied on. */
export interface GraphSymbol {
  /** `objective-c.method`, `objective-c.enum.case`, … */
  kind: { identifier: string };
  /** Its USR: `c:objc(cs)NSView(im)frame`. */
  identifier: { precise: string };
  names: { title: string };
  location?: { uri: string };
  docComment?: { lines: { text: string; range: { start: { line: number; character: number } } }[] };
}

/**
 * What `clang -extract-api` finds in the headers themselves, not in those that they include.
 * `prelude` imports them in an order that compiles.
 */
export function extractSymbolGraph(
  compiler: Compiler,
  prelude: string,
  headers: readonly string[],
): Promise<GraphSymbol[]> {
  return withScratchFolder(async (folder) => {
    const first = join(folder, "prelude.h");
    const output = join(folder, "graphs");
    await writeFile(first, prelude);
    const outcome = await runClang(compiler, [
      ...["-extract-api", "--product-name=objcgo", `--symbol-graph-dir=${output}`],
      // Without this, a category on another framework's class is left out.
      "--emit-extension-symbol-graphs",
      // Many frameworks are documented in plain comments, and an SDK's headers are system headers.
      ...["-fparse-all-comments", "-fretain-comments-from-system-headers"],
      ...["-x", "objective-c-header", first, ...headers],
    ]);
    if (/(unknown argument|unsupported option).*(extract-api|symbol-graph)/.test(outcome.stderr)) {
      throw new UserError(
        `${compiler.clang} is too old to import headers: name clang 19 or later with --clang`,
      );
    }
    if (!outcome.ok) throw clangFailure("extract the API", outcome);
    const files = (await readdir(output)).sort(compareText);
    const graphs = await Promise.all(files.map((file) => readFile(join(output, file), "utf8")));
    return graphs.flatMap((text) => (JSON.parse(text) as { symbols: GraphSymbol[] }).symbols);
  });
}
