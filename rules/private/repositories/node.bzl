"""The host's Node, and the npm packages of package-lock.json."""

load(":common.bzl", "PUBLIC", "find_program", "is_older", "run")

def _manifest(rctx):
    return json.decode(rctx.read(Label("//:package.json"), watch = "yes"))

def _node_repository_impl(rctx):
    minimum = _manifest(rctx)["engines"]["node"].removeprefix(">=")
    install = "Node.js {} or later from https://nodejs.org".format(minimum)

    # What is on the PATH may be a version manager's script.
    script = "JSON.stringify([process.execPath, process.version, process.platform, process.arch])"
    path, version, os, arch = json.decode(run(rctx, [find_program(rctx, "node", install), "-p", script], "run node"))
    if is_older(version, minimum):
        fail("objcgo: {} is Node.js {}. Install {}.".format(path, version, install))
    rctx.watch(path)
    rctx.symlink(path, "node")
    rctx.file("version.txt", "node {} {}/{}\n".format(version, os, arch), executable = False)
    rctx.file("BUILD.bazel", 'exports_files(["node", "version.txt"])\n')

node_repository = repository_rule(
    implementation = _node_repository_impl,
    doc = "Has `node`, and `version.txt`, which puts its version and platform in an action's key.",
    local = True,
    configure = True,
)

_NPM_BUILD = PUBLIC + """\
exports_files(["package-lock.json", "node_modules/@nativescript/macos-node-api/package.json"])

filegroup(
    name = "code",
    srcs = glob(
        ["node_modules/**/*." + extension for extension in ["js", "cjs", "mjs", "json"]] +
        ["node_modules/@esbuild/*/bin/esbuild"],
        # npm's own record names the registry that it used.
        exclude = ["node_modules/.package-lock.json", "node_modules/@nativescript/**"],
        allow_empty = True,
    ),
)

filegroup(
    name = "default_database",
    srcs = glob(["node_modules/@nativescript/**"], exclude = ["**/dSYMs/**"]),
)
"""

def _npm_repository_impl(rctx):
    for name in ["package.json", "package-lock.json"]:
        rctx.file(name, rctx.read(Label("//:" + name), watch = "yes"), executable = False)
    npm = rctx.which("npm") or fail("objcgo: npm is not on the PATH. It comes with Node.js, from https://nodejs.org.")
    rctx.report_progress("Installing npm packages")
    flags = ["--include=dev" if rctx.attr.dev else "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"]
    run(rctx, [npm, "ci"] + flags, "install the npm packages", timeout = 1800)
    rctx.file("BUILD.bazel", _NPM_BUILD if not rctx.attr.dev else 'exports_files(["package-lock.json"])\n')

npm_repository = repository_rule(
    implementation = _npm_repository_impl,
    doc = "Runs `npm ci`.",
    attrs = {"dev": attr.bool(doc = "Whether to install what only the tests need.")},
)
