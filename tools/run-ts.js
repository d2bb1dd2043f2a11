// Runs a TypeScript file of this repository: node tools/run-ts.js FILE [ARGUMENT…]
const Module = require("node:module");
const path = require("node:path");
const { buildSync } = require("esbuild");

const file = path.resolve(process.argv.splice(2, 1)[0]);
const { outputFiles } = buildSync({
  entryPoints: [file],
  bundle: true,
  packages: "external",
  platform: "node",
  loader: { ".ohm": "text" },
  write: false,
});
const script = new Module(file);
script.paths = Module._nodeModulePaths(path.dirname(file));
script._compile(outputFiles[0].text, file);
