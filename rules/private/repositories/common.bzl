"""What the repository rules share."""

PUBLIC = 'package(default_visibility = ["//visibility:public"])\n\n'

TOOLCHAIN_RULES = 'load("{}", "objcgo_clang_toolchain", "objcgo_go_toolchain", "objcgo_node_toolchain")\n\n'.format(
    Label("//rules/private:toolchains.bzl"),
)

def go_directive(rctx, name):
    """The argument of a directive in our go.mod."""
    lines = rctx.read(Label("//:go.mod"), watch = "yes").splitlines()
    return [line.removeprefix(name + " ").strip() for line in lines if line.startswith(name + " ")][0]

def minimum_go(rctx):
    return go_directive(rctx, "go")

def objcgo_root(rctx):
    return rctx.path(Label("//:package.json")).dirname

def find_program(rctx, name, install):
    rctx.getenv("PATH")  # Looks again when it changes.
    return rctx.which(name) or fail("objcgo: {} is not on the PATH. Install {}.".format(name, install))

def run(rctx, command, what, **kwargs):
    result = rctx.execute(command, **kwargs)
    if result.return_code != 0:
        fail("objcgo: cannot {}:\n{}".format(what, result.stderr or result.stdout))
    return result.stdout.strip()

def is_older(version, minimum):
    """Compares dotted versions by their leading numbers: `1.25rc1` is not older than `1.25`."""
    return _numbers(version) < _numbers(minimum)

def _numbers(version):
    digits = "".join([char if char.isdigit() else " " for char in version.elems()])
    return [int(number) for number in digits.split(" ") if number]

def user_path(rctx, text):
    """A path that the user gave, from the workspace's root if it is relative."""
    if text.startswith("~/"):
        return rctx.path(rctx.getenv("HOME", "") + text[1:])
    return rctx.path(text) if text.startswith("/") else rctx.workspace_root.get_child(text)

def own_folder(rctx, name):
    """Finds a folder of the workspace that lies over one of objcgo's.

    Args:
        rctx: The context of a rule with `ROOT_ATTR`.
        name: The folder's path from the root.

    Returns:
        Its path, or None if it is missing or is objcgo's own.
    """
    folder = user_path(rctx, rctx.attr.root).get_child(name)
    rctx.watch(folder)
    builtin = objcgo_root(rctx).get_child(name)
    return folder if folder.is_dir and not (builtin.exists and folder.realpath == builtin.realpath) else None

ROOT_ATTR = {"root": attr.string(doc = "The workspace's folder with `frameworks/` and `enums/`.")}

def run_action(rctx, name, args):
    """Runs a file of lib/actions, as the build would, and fetches again when its sources change.

    Args:
        rctx: The repository context.
        name: The file's name, without `.ts`.
        args: The action's arguments.
    """
    node = rctx.path(Label("@objcgo_node//:node"))
    lock = rctx.path(Label("@objcgo_npm//:package-lock.json"))
    bundler = rctx.path(Label("//rules/private:bundle.js"))
    rctx.watch(lock)
    rctx.watch(bundler)
    for entry, out in [("worker/main.ts", "worker.js"), ("lib/actions/{}.ts".format(name), "action.js")]:
        entry = objcgo_root(rctx).get_child(entry)
        run(rctx, [node, bundler, lock.dirname.get_child("node_modules"), entry, "tmp/" + out, "--list-sources"], "bundle " + str(entry))
    for source in json.decode(rctx.read("tmp/action.js.sources.json", watch = "no")):
        rctx.watch(source)
    result = rctx.execute([node, "tmp/worker.js", "tmp/action.js"] + args)
    rctx.delete("tmp")
    if result.return_code != 0:
        fail("\n" + result.stderr.strip())
