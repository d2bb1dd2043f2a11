"""Runs the bundles of lib/actions, from a rule or from a genrule."""

load("@objcgo_go//:module.bzl", "IMPORT_PATH", "LANGUAGE")

NODE = Label("@objcgo_node//:node")
NODE_VERSION = Label("@objcgo_node//:version.txt")
WORKER = Label("//worker")
GO = Label("@objcgo_go//:go")
GO_VERSION = Label("@objcgo_go//:version.txt")

_GO_ARGUMENTS = ["--module=" + IMPORT_PATH, "--language=" + LANGUAGE]

# An action that runs Go lays out its declared inputs in a folder of its own, so a sandbox would add
# nothing. Outside one it can use Go's build cache, which changes no output, and saves compiling the
# standard library again.
_USES_GO_CACHE = "no-sandbox"

_WORKER_REQUIREMENTS = {
    "requires-worker-protocol": "proto",
    "supports-multiplex-sandboxing": "1",
    "supports-multiplex-workers": "1",
    "supports-worker-cancellation": "1",
    "supports-workers": "1",
    # The stages have mnemonics of their own, but share one process.
    "worker-key-mnemonic": "Objcgo",
}

def action_bundle(name):
    return Label("//lib:{}_action".format(name))

def _file(label):
    # Scripts suit any platform. `cfg = "exec"` would only build each a second time.
    return attr.label(default = label, allow_single_file = True)

def action_attrs(name, go = False):
    """The attributes that `run_action` needs.

    Args:
        name: The action's file in lib/actions, without `.ts`.
        go: Whether the action runs the Go toolchain.

    Returns:
        A dict of private attributes.
    """
    attrs = {
        "_action": _file(action_bundle(name)),
        "_node": _file(NODE),
        "_node_version": _file(NODE_VERSION),
        "_worker": _file(WORKER),
    }
    return attrs | ({"_go": _file(GO), "_go_version": _file(GO_VERSION)} if go else {})

def action_args(ctx):
    """Starts the arguments with the bundle. The worker tells jobs apart by the argument after it.

    Args:
        ctx: The context of a rule with `action_attrs`.

    Returns:
        The Args, which go in a flag file.
    """
    args = ctx.actions.args()
    args.use_param_file("@%s", use_always = True)
    args.set_param_file_format("multiline")
    args.add(ctx.file._action)
    return args

def run_action(ctx, args, inputs, persistent = True, **kwargs):
    """Runs the rule's action.

    Args:
        ctx: The context of a rule with `action_attrs`.
        args: What `action_args` gave, with the action's arguments added.
        inputs: A list of Files.
        persistent: Whether the persistent worker may serve it. It serves none that run Go.
        **kwargs: For `ctx.actions.run`.
    """

    # As an input and not a tool, the bundle is no part of the worker's key.
    inputs = inputs + [ctx.file._action]
    requirements = _WORKER_REQUIREMENTS if persistent else {}
    if hasattr(ctx.file, "_go"):
        args.add(ctx.file._go, format = "--go=%s")
        args.add_all(_GO_ARGUMENTS)
        inputs += [ctx.file._go, ctx.file._go_version]
        requirements = {_USES_GO_CACHE: "1"}
    ctx.actions.run(
        executable = ctx.file._node,
        arguments = [ctx.file._worker.path, args],
        inputs = inputs,
        tools = [ctx.file._node_version, ctx.file._worker],
        execution_requirements = requirements,
        **kwargs
    )

def go_genrule(name, action, arguments, srcs, **kwargs):
    """A genrule that runs an action with the Go toolchain.

    Args:
        name: The target's name.
        action: The action's file in lib/actions, without `.ts`.
        arguments: Its arguments, as shell words with Make variables.
        srcs: Its inputs.
        **kwargs: For the genrule.
    """
    command = [NODE, WORKER, action_bundle(action)]
    native.genrule(
        name = name,
        srcs = srcs + command + [NODE_VERSION, GO, GO_VERSION],
        cmd = " ".join([execpath(label) for label in command] + ["--go=" + execpath(GO)] + _GO_ARGUMENTS + arguments),
        tags = ["manual", _USES_GO_CACHE],
        **kwargs
    )

def execpath(label):
    return "$(execpath {})".format(label)

def repeated(flag, label):
    """Shell words that give `--flag=FILE` for each file of a target that has any."""
    return "$$(printf -- '--{}=%s ' $(execpaths {}))".format(flag, label)
