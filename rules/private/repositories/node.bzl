"""Node, from the PATH or pinned, and the npm packages of package-lock.json."""

load(":common.bzl", "PUBLIC", "TOOLCHAIN_RULES", "find_program", "is_older", "run")
load(":download.bzl", "PIN_ATTRS", "download_pinned")

_NODE_BUILD = TOOLCHAIN_RULES + PUBLIC + """\
exports_files(["node", "version.txt"])

objcgo_node_toolchain(name = "toolchain", node = "node", data = ["version.txt"])
"""

def _minimum(rctx):
    return json.decode(rctx.read(Label("//:package.json"), watch = "yes"))["engines"]["node"].removeprefix(">=")

def _write_node_repository(rctx, node, install):
    """Writes all but `node`, and gives the real program: what is on the PATH may be a version manager's script."""
    script = "JSON.stringify([process.execPath, process.version, process.platform, process.arch])"
    path, version, os, arch = json.decode(run(rctx, [node, "-p", script], "run node"))
    if is_older(version, _minimum(rctx)):
        fail("objcgo: {} is Node.js {}. {}.".format(path, version, install))
    rctx.file("version.txt", "node {} {}/{}\n".format(version, os, arch), executable = False)
    rctx.file("BUILD.bazel", _NODE_BUILD)
    return path

def _node_repository_impl(rctx):
    install = "Node.js {} or later from https://nodejs.org".format(_minimum(rctx))
    path = _write_node_repository(rctx, find_program(rctx, "node", install), "Install " + install)
    rctx.watch(path)
    rctx.symlink(path, "node")

node_repository = repository_rule(
    implementation = _node_repository_impl,
    doc = "Has `toolchain`, and `node` for repository rules.",
    local = True,
    configure = True,
)

def _pinned_node_repository_impl(rctx):
    root = download_pinned(rctx, "node", "https://nodejs.org/dist/v{version}/node-v{version}-{os}-{arch}.tar.gz", {"amd64": "x64"})
    _write_node_repository(rctx, root.get_child("bin/node"), "Pin Node.js {} or later".format(_minimum(rctx)))
    for program in ["node", "npm"]:
        rctx.symlink(root.get_child("bin", program), program)

pinned_node_repository = repository_rule(
    implementation = _pinned_node_repository_impl,
    doc = "As `node_repository`, from a download, and with its `npm`.",
    attrs = PIN_ATTRS,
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
    programs = rctx.path(Label("@objcgo_node//:version.txt")).dirname
    npm = programs.get_child("npm") if programs.get_child("npm").exists else rctx.which("npm")
    if not npm:
        fail("objcgo: npm is not on the PATH. It comes with Node.js, from https://nodejs.org.")
    environment = {"PATH": "{}:{}".format(programs, rctx.os.environ.get("PATH", ""))}
    rctx.report_progress("Installing npm packages")
    flags = ["--include=dev" if rctx.attr.dev else "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"]
    run(rctx, [npm, "ci"] + flags, "install the npm packages", environment = environment, timeout = 1800)
    rctx.file("BUILD.bazel", _NPM_BUILD if not rctx.attr.dev else 'exports_files(["package-lock.json"])\n')

npm_repository = repository_rule(
    implementation = _npm_repository_impl,
    doc = "Runs `npm ci`.",
    attrs = {"dev": attr.bool(doc = "Whether to install what only the tests need.")},
)
