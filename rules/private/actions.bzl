"""Runs the bundles of lib/actions, from a rule or from a genrule."""

load("@objcgo_settings//:settings.bzl", "IMPORT_PATH", "LANGUAGE")
load(":flags.bzl", "FlagInfo")
load(":resolve.bzl", "tool_rule", "toolchain")

WORKER = Label("//worker")
GO_ARGUMENTS = ["--module=" + IMPORT_PATH, "--language=" + LANGUAGE]

OFFLINE = {"block-network": "1"}

_SINGLEPLEX = OFFLINE | {
    "requires-worker-protocol": "proto",
    "supports-workers": "1",
    # The stages have mnemonics of their own, but share one process.
    "worker-key-mnemonic": "Objcgo",
}

_WORKER_REQUIREMENTS = {
    "multiplex": _SINGLEPLEX | {
        "supports-multiplex-sandboxing": "1",
        "supports-multiplex-workers": "1",
        "supports-worker-cancellation": "1",
    },
    "singleplex": _SINGLEPLEX,
}

def action_bundle(name):
    return Label("//lib:{}_action".format(name))

def script_attr(label):
    # Scripts suit any platform. `cfg = "exec"` would only build each a second time.
    return attr.label(default = label, allow_single_file = True)

def action_rule(action, attrs, go = False, persistent = False, **kwargs):
    """A rule whose implementation may call `action_args` and `run_action`.

    Args:
        action: The action's file in lib/actions, without `.ts`.
        attrs: As for `rule`.
        go: Whether the action runs the Go toolchain.
        persistent: Whether the persistent worker may serve it.
        **kwargs: For `rule`.

    Returns:
        The rule.
    """
    attrs = attrs | {
        "_action": script_attr(action_bundle(action)),
        "_worker": script_attr(Label("//rules:worker_script") if persistent else WORKER),
    }
    if persistent:
        attrs["_worker_kind"] = attr.label(default = "//rules:worker")
    if go:
        attrs["_go_cache"] = attr.label(default = "//rules:go_cache")
    return tool_rule(["node", "go"] if go else ["node"], attrs = attrs, **kwargs)

def action_args(ctx):
    """Starts the arguments with the bundle. The worker tells jobs apart by the argument after it.

    Args:
        ctx: The context of an `action_rule`.

    Returns:
        The Args, which go in a flag file.
    """
    args = ctx.actions.args()
    args.use_param_file("@%s", use_always = True)
    args.set_param_file_format("multiline")
    args.add(ctx.file._action)
    return args

def run_action(ctx, args, inputs, go_build = False, **kwargs):
    """Runs the rule's action.

    Args:
        ctx: The context of an `action_rule`.
        args: What `action_args` gave, with the action's arguments added.
        inputs: A list of Files and of depsets of them.
        go_build: Whether it runs `go build`, which reads the standard library's sources.
        **kwargs: For `ctx.actions.run`.
    """

    # As an input and not a tool, the bundle is no part of the worker's key.
    inputs = inputs + [ctx.file._action]
    if hasattr(ctx.attr, "_go_cache"):
        go = toolchain(ctx, "go")
        args.add(go.program, format = "--go=%s")
        args.add_all(GO_ARGUMENTS)
        inputs += [go.files, go.sources] if go_build else [go.files]
        if go_build and ctx.attr._go_cache[FlagInfo].value:
            args.add(ctx.attr._go_cache[FlagInfo].value, format = "--go-cache=%s")
    is_persistent = hasattr(ctx.attr, "_worker_kind")
    node = toolchain(ctx, "node")
    ctx.actions.run(
        executable = node.program,
        arguments = [ctx.file._worker.path, args],
        inputs = depset(
            [input for input in inputs if type(input) == "File"],
            transitive = [input for input in inputs if type(input) == "depset"],
        ),
        tools = [node.files, ctx.file._worker],
        execution_requirements = _WORKER_REQUIREMENTS[ctx.attr._worker_kind[FlagInfo].value] if is_persistent else OFFLINE,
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
    scripts = [WORKER, action_bundle(action)]
    tools = [Label("//rules/toolchains:node"), Label("//rules/toolchains:go")]
    native.genrule(
        name = name,
        srcs = srcs + scripts + tools,
        cmd = " ".join(["$(OBJCGO_NODE)"] + [execpath(script) for script in scripts] + ["--go=$(OBJCGO_GO)"] + GO_ARGUMENTS + arguments),
        tags = ["manual"] + OFFLINE.keys(),
        toolchains = tools,
        **kwargs
    )

def execpath(label):
    return "$(execpath {})".format(label)

def repeated(flag, label):
    """Shell words that give `--flag=FILE` for each file of a target that has any."""
    return "$$(printf -- '--{}=%s ' $(execpaths {}))".format(flag, label)
