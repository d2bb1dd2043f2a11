"""The split stage: cuts the layered databases into one slice a framework."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "PerFrameworkInfo")

def _split_impl(ctx):
    slices = {name: ctx.actions.declare_file("_slices/{}.json".format(name)) for name in ctx.attr.frameworks}
    args = action_args(ctx)
    args.add(slices.values()[0].dirname, format = "--out=%s")
    args.add(ctx.file._modules, format = "--modules=%s")
    args.add_all(ctx.files.symbols, format_each = "--symbols=%s")
    args.add_all(ctx.files.base, format_each = "--base=%s")
    run_action(
        ctx,
        args,
        inputs = ctx.files.symbols + ctx.files.base + [ctx.file._modules],
        outputs = slices.values(),
        mnemonic = "ObjcgoSplit",
        progress_message = "Splitting the symbol database",
    )
    return [DefaultInfo(files = depset(slices.values())), PerFrameworkInfo(files = slices)]

split = action_rule(
    implementation = _split_impl,
    doc = "Makes `_slices/<framework>.json`.",
    action = "split",
    persistent = True,
    attrs = {
        "base": attr.label(doc = "The database that supplies what the others lack.", allow_single_file = True),
        "frameworks": attr.string_list(doc = "The name of each slice.", allow_empty = False),
        "symbols": attr.label_list(doc = "The user's databases, topmost first.", allow_files = True),
        # Only which module belongs to which framework, so that other registry edits split nothing.
        "_modules": attr.label(default = "@objcgo_registry//:modules.json", allow_single_file = True),
    },
)
