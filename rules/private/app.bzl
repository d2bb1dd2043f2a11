"""Makes a Mac app of a program."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "ProgramInfo")
load(":sources.bzl", "path_in_package")

def _app_impl(ctx):
    name = ctx.attr.app_name or ctx.label.name
    folder = ctx.actions.declare_directory(name + ".app")
    archive = ctx.actions.declare_file(name + ".zip")
    program = ctx.attr.program[ProgramInfo]
    args = action_args(ctx)
    args.add(folder.path, format = "--out=%s")
    args.add(archive, format = "--zip=%s")
    args.add(name, format = "--name=%s")
    args.add(ctx.attr.identifier, format = "--identifier=%s")
    args.add(ctx.attr.version, format = "--version=%s")
    args.add(ctx.attr.minimum_macos, format = "--minimum=%s")
    args.add(program.api, format = "--api=%s")
    args.add_all(program.binaries, format_each = "--binary=%s")
    args.add_all(ctx.files.icon, format_each = "--icon=%s")
    args.add_all(ctx.files.plist, format_each = "--plist=%s")
    args.add_all(ctx.files.entitlements, format_each = "--entitlements=%s")
    for file in ctx.files.resources:
        args.add(path_in_package(file), format = "--resource-name=%s")
        args.add(file.path, format = "--resource=%s")
    run_action(
        ctx,
        args,
        inputs = [program.api] + program.binaries + ctx.files.icon + ctx.files.plist + ctx.files.entitlements + ctx.files.resources,
        outputs = [folder, archive],
        mnemonic = "ObjcgoApp",
        progress_message = "Bundling %{label}",
    )
    return [DefaultInfo(files = depset([folder, archive]))]

objcgo_app = action_rule(
    implementation = _app_impl,
    doc = """Makes `<app_name>.app` as `objcgo bundle` does, with a universal binary and an ad-hoc signature.

    It also makes `<app_name>.zip`, which is the one to hand out: Bazel makes every output read-only
    and executable.""",
    action = "app",
    attrs = {
        "program": attr.label(doc = "An `objcgo_program`.", providers = [ProgramInfo], mandatory = True),
        "identifier": attr.string(doc = "The bundle identifier: `com.example.hello`.", mandatory = True),
        "app_name": attr.string(doc = "The app's name, if it is not the target's."),
        "version": attr.string(doc = "Its version. By default that of `plist`, or else 1.0."),
        "minimum_macos": attr.string(doc = "The oldest macOS that it runs on. By default that of `plist`, or else 12.0."),
        "icon": attr.label(doc = "A square PNG, or an `.icns`.", allow_single_file = [".png", ".icns"]),
        "resources": attr.label_list(doc = "Files for `Contents/Resources`, where each has its path in its package.", allow_files = True),
        "plist": attr.label(doc = "An XML property list with more keys for `Info.plist`.", allow_single_file = True),
        "entitlements": attr.label(doc = "An XML property list of entitlements.", allow_single_file = True),
    },
)
