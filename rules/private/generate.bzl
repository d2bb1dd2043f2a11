"""The generate stage: writes a framework's Go and its report."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "GoSourcesInfo", "ModelInfo", "PerFrameworkInfo")

_BUILT_IN_ENUMS = Label("//enums:macos")

def _built_in_folder(file):
    """Its folder, if it is one of the enum files that yield to the values in imported headers."""
    place = (file.owner.workspace_name, file.owner.package)
    return file.dirname if place == (_BUILT_IN_ENUMS.workspace_name, _BUILT_IN_ENUMS.package) else None

def _generate_impl(ctx):
    package = ctx.attr.package
    model = ctx.attr.model[ModelInfo].model
    imports = ctx.attr.imports[PerFrameworkInfo].files[ctx.attr.framework]
    enums = [file for file in ctx.files.enums if file.basename in (package, package + "_arm64")]

    # A later file replaces an earlier one of the same name.
    hand_written = {file.basename: file for file in ctx.files.hand_written}.values()
    declaring = [file for file in hand_written if not file.basename.endswith("_test.go")]

    generated = ctx.actions.declare_directory(package)
    leaves = ctx.actions.declare_directory("_leaves/" + package)
    args = action_args(ctx)
    args.add(model, format = "--model=%s")
    args.add(imports, format = "--imports=%s")
    args.add(ctx.file.registry_file, format = "--framework=%s")
    args.add_all([file.dirname for file in enums], format_each = "--enums=%s", uniquify = True)
    args.add_all(enums, map_each = _built_in_folder, format_each = "--built-in-enums=%s", uniquify = True)
    args.add_all(declaring, format_each = "--hand-written=%s")
    args.add(generated.path, format = "--out=%s")
    args.add(leaves.path, format = "--leaves=%s")
    args.add(ctx.outputs.report, format = "--report=%s")
    args.add(ctx.attr.edition, format = "--edition=%s")
    run_action(
        ctx,
        args,
        inputs = [model, imports, ctx.file.registry_file] + enums + declaring,
        outputs = [generated, leaves, ctx.outputs.report],
        mnemonic = "ObjcgoGenerate",
        progress_message = "Generating " + ctx.attr.framework,
    )
    return [
        DefaultInfo(files = depset([generated])),
        OutputGroupInfo(hand_written = depset(declaring)),
        GoSourcesInfo(
            package = package,
            edition = ctx.attr.edition,
            generated = generated,
            leaves = leaves,
            hand_written = hand_written,
            report = ctx.outputs.report,
        ),
    ]

generate = action_rule(
    implementation = _generate_impl,
    doc = "Makes the tree artifacts `<package>` and `_leaves/<package>`, and the report.",
    action = "generate",
    persistent = True,
    attrs = {
        "edition": attr.int(doc = "The edition of the Go API.", mandatory = True),
        "enums": attr.label_list(
            doc = "Layers of enum files, topmost first. Only the package's own become inputs.",
            allow_files = True,
        ),
        "framework": attr.string(doc = "The registry name.", mandatory = True),
        "hand_written": attr.label_list(doc = "The package's hand-written Go.", allow_files = True),
        "imports": attr.label(doc = "The link.", providers = [PerFrameworkInfo], mandatory = True),
        "model": attr.label(doc = "The framework's parse.", providers = [ModelInfo], mandatory = True),
        "package": attr.string(doc = "The name of the Go package.", mandatory = True),
        "registry_file": attr.label(doc = "Its checked registry file.", allow_single_file = True, mandatory = True),
        "report": attr.output(doc = "Where the report goes.", mandatory = True),
    },
)
