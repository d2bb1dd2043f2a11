#!/usr/bin/env node
// The CLI is bundled on first use, not at install: npm may be set to run no install scripts, and
// in a checkout `go generate` must see the sources as they are now.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const home = path.dirname(__dirname);
const bundleFile = path.join(home, "dist", "objcgo.js");

function newestSource() {
  const sources = fs.readdirSync(path.join(home, "lib"), { recursive: true });
  const files = ["package.json", "lib", ...sources.map((name) => path.join("lib", name))];
  return Math.max(...files.map(modified));
}

function modified(file) {
  return fs.statSync(path.resolve(home, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function keep(code, madeAt) {
  const staged = `${bundleFile}.${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(bundleFile), { recursive: true });
    fs.writeFileSync(staged, code);
    fs.utimesSync(staged, madeAt, madeAt);
    fs.renameSync(staged, bundleFile);
  } catch {
    // A read-only install bundles on every run, which takes a fraction of a second.
    if (fs.existsSync(staged)) fs.rmSync(staged);
  }
}

function currentBundle() {
  if (modified(bundleFile) > newestSource()) return fs.readFileSync(bundleFile, "utf8");
  const madeAt = new Date();
  const code = require("../tools/bundle-cli").bundleCli();
  keep(code, madeAt);
  return code;
}

vm.compileFunction(currentBundle(), ["module", "require", "__dirname", "__filename"], {
  filename: bundleFile,
})(module, require, path.dirname(bundleFile), bundleFile);
if (require("node:worker_threads").isMainThread) module.exports.main(module.filename);
