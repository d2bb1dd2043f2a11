"""Assembles frameworks and the runtime into a Go module."""

load("@objcgo_registry//:registry.bzl", "FRAMEWORKS")
load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "GoSourcesInfo")
load(":sources.bzl", "add_framework_sources", "add_sources")

def _go_module_impl(ctx):
    out = ctx.actions.declare_directory(ctx.label.name)
    args = action_args(ctx)
    args.add(out.path, format = "--out=%s")
    editions = {framework[GoSourcesInfo].edition: None for framework in ctx.attr.frameworks}
    if len(editions) > 1:
        fail("the frameworks are of both editions. Take all from one objcgo_frameworks.")
    args.add_all(editions.keys(), format_each = "--edition=%s")
    inputs = add_sources(args, ctx.files._sources)
    for framework in ctx.attr.frameworks:
        sources = framework[GoSourcesInfo]
        args.add(sources.report, format = "--report=%s")
        inputs += add_framework_sources(args, sources) + [sources.report]
    run_action(
        ctx,
        args,
        inputs = inputs,
        outputs = [out],
        mnemonic = "ObjcgoModule",
        progress_message = "Assembling the Go module %{label}",
    )
    return [DefaultInfo(files = depset([out]), runfiles = ctx.runfiles([out]))]

_go_module = action_rule(
    implementation = _go_module_impl,
    doc = "Makes the tree artifact `<name>`.",
    # Not persistent: it holds every file at once, which would take the worker past its budget.
    action = "module",
    attrs = {
        "frameworks": attr.label_list(doc = "The frameworks, with all their deps.", providers = [GoSourcesInfo]),
        "_sources": attr.label(default = "//:module_sources"),
    },
)

def objcgo_module(name, frameworks, **kwargs):
    """A Go module, which plain `go build` takes, with some frameworks and all that they import.

    Args:
        name: The target's name, and the folder's.
        frameworks: Targets of `objcgo_frameworks`, such as `//macos:appkit`.
        **kwargs: Common attributes.
    """
    sources = {}
    for label in [native.package_relative_label(framework) for framework in frameworks]:
        for needed in framework_named(label).closure:
            sources[label.same_package_label(needed + "_srcs")] = None
    _go_module(name = name, frameworks = sources.keys(), **kwargs)

def framework_named(label):
    if label.name not in FRAMEWORKS:
        fail("{} is not a registered framework. Add it with `objcgo initmod macos {}`.".format(label, label.name))
    return FRAMEWORKS[label.name]
