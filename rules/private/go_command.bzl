"""What the go command builds for us: the standard library, the runtime and the vet tool."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":sources.bzl", "add_sources")

def _go_standard_impl(ctx):
    out = ctx.actions.declare_directory(ctx.label.name)
    args = action_args(ctx)
    args.add(out.path, format = "--out=%s")
    args.add(ctx.attr.arch, format = "--arch=%s")
    run_action(
        ctx,
        args,
        inputs = [],
        outputs = [out],
        go_build = True,
        mnemonic = "ObjcgoStandard",
        progress_message = "Compiling the standard library for darwin/" + ctx.attr.arch,
    )
    return [DefaultInfo(files = depset([out]))]

go_standard = action_rule(
    implementation = _go_standard_impl,
    doc = "Makes a tree artifact with `<import path>.a` for each standard package.",
    action = "go-standard",
    go = True,
    attrs = {"arch": attr.string(doc = "The GOARCH.", mandatory = True)},
)

def add_standard(args, standard):
    """Spares `go build` compiling the File of a `go_standard` again, and returns the inputs."""
    args.add(standard.path, format = "--standard=%s")
    return [standard]

def add_modules(args, modules):
    """Gives the go command a `go_modules_repository` as its proxy, and returns the inputs."""
    args.add(modules.label.workspace_root + "/proxy", format = "--proxy=%s")
    return [modules.files]

def _run_go_command(ctx, args, out, inputs = [], **kwargs):
    run_action(
        ctx,
        args,
        inputs = inputs + add_sources(args, ctx.files.srcs) + add_modules(args, ctx.attr.modules),
        outputs = [out],
        go_build = True,
        **kwargs
    )

_ATTRS = {
    "modules": attr.label(doc = "The downloads that the go.sum among `srcs` names.", mandatory = True),
    "srcs": attr.label_list(doc = "A Go module's go.mod, go.sum and sources.", allow_files = True),
}

def _go_runtime_impl(ctx):
    out = ctx.actions.declare_directory(ctx.label.name)
    args = action_args(ctx)
    args.add(out.path, format = "--out=%s")
    args.add(ctx.attr.arch, format = "--arch=%s")
    args.add(ctx.attr.build_tags, format = "--tags=%s")
    _run_go_command(
        ctx,
        args,
        out,
        inputs = add_standard(args, ctx.file.standard),
        mnemonic = "ObjcgoRuntime",
        progress_message = "Compiling the Go runtime for darwin/" + ctx.attr.arch,
    )
    return [DefaultInfo(files = depset([out, ctx.file.standard]))]

go_runtime = action_rule(
    implementation = _go_runtime_impl,
    doc = "Makes a tree artifact with `<import path>.a` for each package of `srcs` and of `modules`. Its files include `standard`.",
    action = "go-runtime",
    go = True,
    attrs = _ATTRS | {
        "arch": attr.string(doc = "The GOARCH.", mandatory = True),
        "build_tags": attr.string(doc = "Those of its edition."),
        "standard": attr.label(doc = "The `go_standard`.", allow_single_file = True, mandatory = True),
    },
)

def _go_tool_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name)
    args = action_args(ctx)
    args.add(out, format = "--out=%s")
    args.add(ctx.attr.folder, format = "--folder=%s")
    _run_go_command(ctx, args, out, mnemonic = "ObjcgoTool", progress_message = "Building %{label}")
    return [DefaultInfo(files = depset([out]))]

go_tool = action_rule(
    implementation = _go_tool_impl,
    doc = "Builds a command for the machine that runs the actions.",
    action = "go-tool",
    go = True,
    attrs = _ATTRS | {
        "folder": attr.string(doc = "The folder of its go.mod and its main package.", mandatory = True),
    },
)
