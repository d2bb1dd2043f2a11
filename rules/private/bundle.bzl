"""Bundles TypeScript into one script."""

load(":actions.bzl", "OFFLINE")
load(":resolve.bzl", "tool_rule", "toolchain")

def _bundle_impl(ctx):
    node = toolchain(ctx, "node")
    out = ctx.actions.declare_file(ctx.label.name + ".js")
    ctx.actions.run(
        executable = node.program,
        arguments = [
            ctx.file._bundler.path,
            ctx.attr._packages.label.workspace_root + "/node_modules",
            "./" + ctx.file.entry.path,
            out.path,
        ] + (["--sloppy"] if ctx.attr.sloppy else []),
        inputs = depset(
            [ctx.file.entry, ctx.file._bundler],
            transitive = [target.files for target in ctx.attr.srcs + [ctx.attr._packages]],
        ),
        outputs = [out],
        tools = [node.files],
        execution_requirements = OFFLINE,
        mnemonic = "ObjcgoBundle",
        progress_message = "Bundling %{label}",
    )
    return [DefaultInfo(files = depset([out]))]

bundle = tool_rule(
    tools = ["node"],
    implementation = _bundle_impl,
    doc = """Makes `<name>.js`. It holds only what `entry` imports, so an edit to any other source
    leaves its bytes, and with them the actions that run it, as they were.""",
    attrs = {
        "entry": attr.label(doc = "The module to export.", allow_single_file = [".ts"], mandatory = True),
        "sloppy": attr.bool(doc = "Whether it holds a package that does not run in strict mode."),
        "srcs": attr.label_list(doc = "All that it may import, npm packages aside.", allow_files = True),
        "_bundler": attr.label(default = "//rules/private:bundle.js", allow_single_file = True),
        "_packages": attr.label(default = "@objcgo_npm//:code"),
    },
)
