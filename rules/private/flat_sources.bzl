"""One package's Go files in a folder with nothing else, as rules_go takes them."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "GoSourcesInfo")
load(":sources.bzl", "add_framework_sources")

def _flat_sources_impl(ctx):
    # rules_go goes by the extension, even of a folder.
    out = ctx.actions.declare_directory("_flat/{}.go".format(ctx.label.name))
    args = action_args(ctx)
    args.add(out.path, format = "--out=%s")
    args.add(ctx.attr.folder, format = "--folder=%s")
    args.add(ctx.attr.sources[GoSourcesInfo].edition, format = "--edition=%s")
    run_action(
        ctx,
        args,
        inputs = add_framework_sources(args, ctx.attr.sources[GoSourcesInfo]),
        outputs = [out],
        mnemonic = "ObjcgoFlatSources",
        progress_message = "Collecting the sources of " + ctx.attr.folder,
    )
    return [DefaultInfo(files = depset([out]))]

flat_sources = action_rule(
    implementation = _flat_sources_impl,
    doc = "Makes a tree artifact with the generated and hand-written files of a package, less its tests.",
    action = "flat-sources",
    persistent = True,
    attrs = {
        "folder": attr.string(doc = "The package's place in the Go module.", mandatory = True),
        "sources": attr.label(doc = "The framework.", providers = [GoSourcesInfo], mandatory = True),
    },
)
