"""Go, from the PATH or pinned, and the modules of a go.sum."""

load(":common.bzl", "PUBLIC", "TOOLCHAIN_RULES", "find_program", "is_older", "minimum_go", "run")
load(":download.bzl", "PIN_ATTRS", "download_pinned")

_GO_BUILD = TOOLCHAIN_RULES + PUBLIC + """\
exports_files(["go", "version.txt"])

objcgo_go_toolchain(
    name = "toolchain",
    go = "sdk/bin/go",
    tools = ["version.txt"] + glob(["sdk/VERSION"] + ["sdk/pkg/tool/*/" + tool for tool in ["asm", "compile", "link"]], allow_empty = True),
    srcs = glob(["sdk/pkg/include/*", "sdk/src/**"], exclude = ["**/testdata/**", "**/*_test.go"], allow_empty = True),
)
"""

def _describe_go(rctx, go, install, environment = {}):
    minimum = minimum_go(rctx)

    # Beside this file, an older go command switches to a toolchain that is new enough, if it may.
    rctx.file("go.mod", "module probe\n\ngo {}\n".format(minimum if minimum.count(".") == 2 else minimum + ".0"))
    result = rctx.execute([go, "env", "-json"], environment = {"GOWORK": "off"} | environment)
    env = json.decode(result.stdout) if result.return_code == 0 else None
    if not env or is_older(env["GOVERSION"], minimum):
        fail("objcgo: {} is too old or does not run. {}.\n{}".format(go, install, result.stderr))
    rctx.delete("go.mod")
    return env

def _write_go_repository(rctx, root, env):
    for name in ["VERSION", "bin", "pkg"]:
        rctx.symlink(root.get_child(name), "sdk/" + name)

    # The commands' sources are half of the tree, and no action reads them.
    for entry in root.get_child("src").readdir(watch = "no"):
        if entry.basename != "cmd":
            rctx.symlink(entry, "sdk/src/" + entry.basename)
    rctx.symlink(root.get_child("bin/go"), "go")
    rctx.file("version.txt", "{GOVERSION} {GOHOSTOS}/{GOHOSTARCH}\n".format(**env), executable = False)
    rctx.file("cache.txt", env["GOCACHE"], executable = False)
    rctx.file("BUILD.bazel", _GO_BUILD)

def _go_repository_impl(rctx):
    install = "Go {} or later from https://go.dev/dl".format(minimum_go(rctx))
    env = _describe_go(rctx, find_program(rctx, "go", install), "Install " + install)
    rctx.watch(env["GOROOT"] + "/bin/go")
    _write_go_repository(rctx, rctx.path(env["GOROOT"]), env)

go_repository = repository_rule(
    implementation = _go_repository_impl,
    doc = """Has `toolchain`, and `go` for repository rules. `cache.txt` names the user's Go build cache,
    for our own tests.""",
    environ = ["GOCACHE", "GOTOOLCHAIN"],
    local = True,
    configure = True,
)

def _pinned_go_repository_impl(rctx):
    root = download_pinned(rctx, "go", "https://go.dev/dl/go{version}.{os}-{arch}.tar.gz")

    # The zip of the module golang.org/toolchain can hold neither file modes nor another go.mod.
    run(rctx, ["chmod", "-R", "+x", root.get_child("bin"), root.get_child("pkg/tool")], "unpack Go")
    if root.get_child("src/_go.mod").exists:
        rctx.file(root.get_child("src/go.mod"), rctx.read(root.get_child("src/_go.mod"), watch = "no"), executable = False)
    install = "Pin Go {} or later".format(minimum_go(rctx))
    _write_go_repository(rctx, root, _describe_go(rctx, root.get_child("bin/go"), install, {"GOROOT": str(root), "GOTOOLCHAIN": "local"}))

pinned_go_repository = repository_rule(
    implementation = _pinned_go_repository_impl,
    doc = "As `go_repository`, from a download.",
    attrs = PIN_ATTRS,
)

_MODULES_BUILD = PUBLIC + """\
filegroup(
    name = "proxy",
    srcs = glob(["proxy/**/@v/*.mod", "proxy/**/@v/*.zip"], allow_empty = True),
)
"""

def _go_modules_repository_impl(rctx):
    go = rctx.path(Label("@objcgo_go//:go"))
    folder = rctx.path(rctx.attr.go_mod).dirname
    for file in [folder.get_child("go.mod"), folder.get_child("go.sum")]:
        rctx.watch(file)
        if file.exists:
            rctx.file(file.basename, rctx.read(file), executable = False)

    # The user's module cache serves as the first proxy, and go.sum checks what any of them gives.
    env = json.decode(run(rctx, [go, "env", "-json"], "run go", environment = {"GOWORK": "off"}))
    local = "file://{}/cache/download".format(env["GOMODCACHE"].replace("%", "%25").replace(" ", "%20"))
    rctx.report_progress("Downloading Go modules")
    run(rctx, [go, "mod", "download", "-modcacherw"], "download the Go modules", environment = {
        "GOMODCACHE": str(rctx.path("modules")),
        "GOPROXY": local + "|" + env["GOPROXY"],
        "GOWORK": "off",
    })
    if rctx.path("modules/cache/download").exists:
        run(rctx, ["mv", "modules/cache/download", "proxy"], "move the Go modules")
    rctx.delete("modules")
    rctx.file("BUILD.bazel", _MODULES_BUILD)

go_modules_repository = repository_rule(
    implementation = _go_modules_repository_impl,
    doc = "Has `proxy`, a folder that serves a module's requirements as a GOPROXY with no network.",
    attrs = {"go_mod": attr.label(doc = "The module's go.mod.", mandatory = True)},
)
