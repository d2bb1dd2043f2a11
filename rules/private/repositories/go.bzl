"""The host's Go, and the modules of a go.sum."""

load(":common.bzl", "PUBLIC", "find_program", "is_older", "run")

def _directive(go_mod, name):
    return [line.removeprefix(name + " ").strip() for line in go_mod.splitlines() if line.startswith(name + " ")][0]

def _go_repository_impl(rctx):
    go_mod = rctx.read(Label("//:go.mod"), watch = "yes")
    minimum = _directive(go_mod, "go")
    install = "Go {} or later from https://go.dev/dl".format(minimum)
    go = find_program(rctx, "go", install)

    # Beside this file, an older go command switches to a toolchain that is new enough, if it may.
    rctx.file("go.mod", "module probe\n\ngo {}\n".format(minimum if minimum.count(".") == 2 else minimum + ".0"))
    result = rctx.execute([go, "env", "-json"], environment = {"GOWORK": "off"})
    env = json.decode(result.stdout) if result.return_code == 0 else None
    if not env or is_older(env["GOVERSION"], minimum):
        fail("objcgo: {} is too old or does not run. Install {}.\n{}".format(go, install, result.stderr))
    rctx.delete("go.mod")

    rctx.watch(env["GOROOT"] + "/bin/go")
    rctx.symlink(env["GOROOT"] + "/bin/go", "go")
    rctx.file("version.txt", "{GOVERSION} {GOHOSTOS}/{GOHOSTARCH}\n".format(**env), executable = False)
    rctx.file("cache.txt", env["GOCACHE"], executable = False)
    language = "go" + ".".join(minimum.split(".")[:2])
    rctx.file("module.bzl", "IMPORT_PATH = {}\nLANGUAGE = {}\n".format(repr(_directive(go_mod, "module")), repr(language)))
    rctx.file("BUILD.bazel", 'exports_files(["go", "version.txt"])\n')

go_repository = repository_rule(
    implementation = _go_repository_impl,
    doc = """Has `go`, and `version.txt`, which stands for the rest of GOROOT in an action's key.
    `cache.txt` names the user's Go build cache; it is no action's input.""",
    environ = ["GOCACHE", "GOTOOLCHAIN"],
    local = True,
    configure = True,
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
