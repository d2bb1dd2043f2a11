"""Makes the default database from the pinned npm package."""

load(":actions.bzl", "action_args", "action_rule", "run_action")

def _default_database_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name + "/symbols.zip")
    args = action_args(ctx)
    args.add(out, format = "--out=%s")
    args.add(ctx.file._manifest.dirname, format = "--package=%s")
    args.add(min([file.dirname for file in ctx.files.facts]), format = "--facts=%s")
    run_action(
        ctx,
        args,
        inputs = ctx.files.facts + ctx.files._package,
        outputs = [out],
        mnemonic = "ObjcgoDefaultDatabase",
        progress_message = "Importing the default symbol database",
    )
    return [DefaultInfo(files = depset([out]))]

default_database = action_rule(
    implementation = _default_database_impl,
    doc = "Makes `<name>/symbols.zip`.",
    # Not persistent: it runs once, and would leave the worker holding the whole TypeScript compiler.
    action = "default-database",
    attrs = {
        "facts": attr.label_list(doc = "The table of facts: all that is under one folder.", allow_files = True, allow_empty = False),
        "_manifest": attr.label(
            default = "@objcgo_npm//:node_modules/@nativescript/macos-node-api/package.json",
            allow_single_file = True,
        ),
        "_package": attr.label(default = "@objcgo_npm//:default_database"),
    },
)
