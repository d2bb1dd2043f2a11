// Usage: bundle.js NODE_MODULES ENTRY OUT [--list-sources] [--sloppy]
// Bundles ENTRY with all that it imports. OUT.sources.json then lists the files outside npm packages
// that went in, if --list-sources is given. This is plain JavaScript because it builds all the rest.
const { writeFileSync } = require("node:fs");
const path = require("node:path");

const [nodeModules, entry, outfile, ...options] = process.argv.slice(2);
const packagesDir = path.resolve(nodeModules);
const esbuild = require(path.join(packagesDir, "esbuild"));

/** Outside a sandbox, the usual search might find a developer's own node_modules first. */
const pinnedPackages = {
  name: "pinned-packages",
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, ({ path: name, kind, resolveDir }) => {
      if (kind === "entry-point" || resolveDir.startsWith(packagesDir)) return undefined;
      return build.resolve(name, { kind, resolveDir: packagesDir });
    });
  },
};

async function bundle() {
  const { metafile } = await esbuild.build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    // Some packages' `main` is UMD, whose imports a bundler cannot see.
    mainFields: ["module", "main"],
    supported: { "dynamic-import": false },
    loader: { ".ohm": "text", ".proto": "text" },
    tsconfigRaw: { compilerOptions: { alwaysStrict: !options.includes("--sloppy") } },
    // A bundle names its sources. Bazel's links give them the same names in every checkout.
    preserveSymlinks: true,
    plugins: [pinnedPackages],
    metafile: true,
    logLevel: "error",
  });
  if (options.includes("--list-sources")) {
    const sources = Object.keys(metafile.inputs).map((name) => path.resolve(name));
    const own = sources.filter((source) => !source.startsWith(packagesDir));
    writeFileSync(`${outfile}.sources.json`, JSON.stringify(own));
  }
}

// esbuild has printed the errors.
bundle().catch(() => (process.exitCode = 1));
