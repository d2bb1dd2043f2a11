const path = require("node:path");
const { buildSync } = require("esbuild");

/** The CLI as one script. npm packages stay outside it, so a command loads only those it uses. */
exports.bundleCli = function bundleCli() {
  const { outputFiles } = buildSync({
    absWorkingDir: path.dirname(__dirname),
    entryPoints: ["lib/cli/main.ts"],
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    supported: { "dynamic-import": false },
    loader: { ".ohm": "text" },
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    write: false,
  });
  return outputFiles[0].text;
};
