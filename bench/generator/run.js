// Runs main.ts from its sources, compiled as the tests are, with whose helpers it drives the worker
// and Bazel.
const { readFileSync } = require("node:fs");
const transform = require("../../tools/jest-transform");

for (const extension of [".ts", ".ohm", ".proto"]) {
  require.extensions[extension] = (module, path) =>
    module._compile(transform.process(readFileSync(path, "utf8"), path).code, path);
}
require("./main.ts");
