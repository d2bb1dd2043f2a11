"""The link stage: gives each framework just what it uses of the others."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "ModelInfo", "PerFrameworkInfo")

def _link_impl(ctx):
    imports = {name: ctx.actions.declare_file("_imports/{}.json".format(name)) for name in ctx.attr.frameworks}
    exports = [model[ModelInfo].exports for model in ctx.attr.models]
    args = action_args(ctx)
    args.add(imports.values()[0].dirname, format = "--out=%s")
    args.add(ctx.file._registry, format = "--registry=%s")
    args.add_all(exports, format_each = "--exports=%s")
    run_action(
        ctx,
        args,
        inputs = exports + [ctx.file._registry],
        outputs = imports.values(),
        mnemonic = "ObjcgoLink",
        progress_message = "Linking the frameworks",
    )
    return [DefaultInfo(files = depset(imports.values())), PerFrameworkInfo(files = imports)]

link = action_rule(
    implementation = _link_impl,
    doc = "Makes `_imports/<framework>.json`.",
    action = "link",
    persistent = True,
    attrs = {
        "frameworks": attr.string_list(doc = "Every registered framework.", allow_empty = False),
        "models": attr.label_list(doc = "The parse of every slice.", providers = [ModelInfo]),
        "_registry": attr.label(default = "@objcgo_registry//:registry.json", allow_single_file = True),
    },
)
