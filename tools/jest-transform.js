// Tests compile with the bundler that builds the product, so both see the same code.
const { transformSync } = require("esbuild");

module.exports = {
  process(source, path) {
    const loader = path.endsWith(".ts") ? "ts" : "text";
    const { code, map } = transformSync(source, {
      loader,
      format: "cjs",
      target: "node20",
      sourcemap: true,
      sourcefile: path,
      supported: { "dynamic-import": false },
    });
    // A text module is its string; an `import text from` needs it under `default`.
    return loader === "ts"
      ? { code, map }
      : { code: `module.exports = { __esModule: true, default: ${JSON.stringify(source)} };` };
  },
};
