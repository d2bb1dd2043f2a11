"""Compiles a framework's leaf packages. The data decides which there are, so no genrule can."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "GoSourcesInfo")
load(":sources.bzl", "add_leaf_sources")

def _go_leaves_impl(ctx):
    sources = ctx.attr.sources[GoSourcesInfo]
    out = ctx.actions.declare_directory("_darwin_{}_leaves/{}".format(ctx.attr.arch, sources.package))
    args = action_args(ctx)
    args.add(out.path, format = "--out=%s")
    args.add(ctx.attr.arch, format = "--arch=%s")
    imports = depset(transitive = [target.files for target in ctx.attr.imports])
    args.add_all(imports, format_each = "--import=%s", expand_directories = False)
    run_action(
        ctx,
        args,
        inputs = add_leaf_sources(args, sources) + [imports],
        outputs = [out],
        mnemonic = "ObjcgoCompileLeaves",
        progress_message = "Compiling the structs of {} for darwin/{}".format(sources.package, ctx.attr.arch),
    )
    return [DefaultInfo(files = depset([out], transitive = [imports]))]

go_leaves = action_rule(
    implementation = _go_leaves_impl,
    doc = "Makes a tree artifact with `<import path>.a` for each leaf. Its files include `imports`.",
    action = "go-leaves",
    go = True,
    attrs = {
        "arch": attr.string(doc = "The GOARCH.", mandatory = True),
        "imports": attr.label_list(doc = "The runtime, and the leaves of the framework's deps."),
        "sources": attr.label(doc = "The framework.", providers = [GoSourcesInfo], mandatory = True),
    },
)
