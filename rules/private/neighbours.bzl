"""The part of the registry that explains a forbidden import in a framework's hand-written Go.

With the whole registry as an input, every package would compile again after any edit to it. This
part stays the same for as long as the imports are allowed.
"""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "GoSourcesInfo")

def _neighbours_impl(ctx):
    out = ctx.actions.declare_file("_neighbours/{}.json".format(ctx.attr.framework))
    hand_written = ctx.attr.sources[GoSourcesInfo].hand_written
    if hand_written:
        args = action_args(ctx)
        args.add(out, format = "--out=%s")
        args.add(ctx.attr.framework, format = "--framework=%s")
        args.add(ctx.file._registry, format = "--registry=%s")
        args.add_all(hand_written, format_each = "--hand-written=%s")
        run_action(
            ctx,
            args,
            inputs = hand_written + [ctx.file._registry],
            outputs = [out],
            mnemonic = "ObjcgoNeighbours",
            progress_message = "Reading the imports of " + ctx.attr.framework,
        )
    else:
        ctx.actions.write(out, "[]")
    return [DefaultInfo(files = depset([out]))]

neighbours = action_rule(
    implementation = _neighbours_impl,
    doc = "Makes `_neighbours/<framework>.json`.",
    action = "neighbours",
    persistent = True,
    attrs = {
        "framework": attr.string(doc = "The registry name.", mandatory = True),
        "sources": attr.label(doc = "The framework.", providers = [GoSourcesInfo], mandatory = True),
        "_registry": attr.label(default = "@objcgo_registry//:registry.json", allow_single_file = True),
    },
)
