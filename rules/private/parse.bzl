"""The parse stage: turns a framework's slice into its model."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "ModelInfo", "PerFrameworkInfo")

def _parse_impl(ctx):
    framework = ctx.attr.framework
    slice = ctx.attr.slices[PerFrameworkInfo].files[framework]
    model = ctx.actions.declare_file("_models/{}.json".format(framework))
    exports = ctx.actions.declare_file("_exports/{}.json".format(framework))
    args = action_args(ctx)
    args.add(slice, format = "--slice=%s")
    args.add(model, format = "--model=%s")
    args.add(exports, format = "--exports=%s")
    args.add(ctx.attr.edition, format = "--edition=%s")
    run_action(
        ctx,
        args,
        inputs = [slice],
        outputs = [model, exports],
        mnemonic = "ObjcgoParse",
        progress_message = "Parsing " + framework,
    )
    return [DefaultInfo(files = depset([model])), ModelInfo(model = model, exports = exports)]

parse = action_rule(
    implementation = _parse_impl,
    doc = "Makes `_models/<framework>.json` and `_exports/<framework>.json`.",
    action = "parse",
    persistent = True,
    attrs = {
        "edition": attr.int(doc = "The edition of the Go API.", mandatory = True),
        "framework": attr.string(doc = "The name of the slice.", mandatory = True),
        "slices": attr.label(doc = "The split.", providers = [PerFrameworkInfo], mandatory = True),
    },
)
