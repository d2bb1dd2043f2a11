"""What the go command builds for us: the standard library, the runtime and the vet tool."""

load(":actions.bzl", "action_args", "action_attrs", "run_action")
load(":sources.bzl", "add_sources")

def _run_go_command(ctx, args, out, **kwargs):
    args.add(ctx.attr.modules.label.workspace_root + "/proxy", format = "--proxy=%s")
    run_action(
        ctx,
        args,
        inputs = add_sources(args, ctx.files.srcs) + ctx.files.modules,
        outputs = [out],
        **kwargs
    )
    return [DefaultInfo(files = depset([out]))]

_ATTRS = {
    "modules": attr.label(doc = "The downloads that the go.sum among `srcs` names.", mandatory = True),
    "srcs": attr.label_list(doc = "A Go module's go.mod, go.sum and sources.", allow_files = True),
}

def _go_runtime_impl(ctx):
    out = ctx.actions.declare_directory(ctx.label.name)
    args = action_args(ctx)
    args.add(out.path, format = "--out=%s")
    args.add(ctx.attr.arch, format = "--arch=%s")
    args.add_all(ctx.attr.standard, format_each = "--standard=%s")
    return _run_go_command(
        ctx,
        args,
        out,
        mnemonic = "ObjcgoRuntime",
        progress_message = "Compiling the Go runtime for darwin/" + ctx.attr.arch,
    )

go_runtime = rule(
    implementation = _go_runtime_impl,
    doc = "Makes a tree artifact with `<import path>.a` for each package of `srcs` and all they import.",
    attrs = action_attrs("go-runtime", go = True) | _ATTRS | {
        "arch": attr.string(doc = "The GOARCH.", mandatory = True),
        "standard": attr.string_list(doc = "Further standard packages."),
    },
)

def _go_tool_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name)
    args = action_args(ctx)
    args.add(out, format = "--out=%s")
    args.add(ctx.attr.folder, format = "--folder=%s")
    return _run_go_command(ctx, args, out, mnemonic = "ObjcgoTool", progress_message = "Building %{label}")

go_tool = rule(
    implementation = _go_tool_impl,
    doc = "Builds a command for the host.",
    attrs = action_attrs("go-tool", go = True) | _ATTRS | {
        "folder": attr.string(doc = "The folder of its go.mod and its main package.", mandatory = True),
    },
)
