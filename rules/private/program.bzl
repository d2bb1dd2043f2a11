"""Builds a user's Go sources against just the bindings that they use."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":go_command.bzl", "add_modules", "add_standard")
load(":go_package.bzl", "ARCHITECTURES", "variant")
load(":module.bzl", "objcgo_module")
load(":providers.bzl", "ProgramInfo")
load(":sources.bzl", "path_in_package")

def _shake_impl(ctx):
    tree = ctx.actions.declare_directory(ctx.label.name)
    api = ctx.actions.declare_file(ctx.label.name + ".json")
    args = action_args(ctx)
    args.add(tree.path, format = "--out=%s")
    args.add(api, format = "--api=%s")
    args.add(ctx.file.module.path, format = "--bindings=%s")
    args.add(ctx.attr.importpath, format = "--import-path=%s")
    args.add(ctx.attr.main, format = "--main=%s")
    args.add_all(["--source={}={}".format(path_in_package(file), file.path) for file in ctx.files.srcs])
    run_action(
        ctx,
        args,
        inputs = ctx.files.srcs + [ctx.file.module],
        outputs = [tree, api],
        mnemonic = "ObjcgoShake",
        progress_message = "Shaking the bindings of %{label}",
    )
    return [DefaultInfo(files = depset([tree])), OutputGroupInfo(api = depset([api]))]

_shake = action_rule(
    implementation = _shake_impl,
    doc = "Makes a tree artifact with the program's module and its shaken bindings, and a list of the API that it keeps.",
    action = "shake",
    persistent = True,
    attrs = {
        "importpath": attr.string(doc = "The path of the program's module.", mandatory = True),
        "main": attr.string(doc = "The folder of the main package.", mandatory = True),
        "module": attr.label(doc = "The bindings in full.", allow_single_file = True, mandatory = True),
        "srcs": attr.label_list(doc = "The program's files.", allow_files = True, allow_empty = False),
    },
)

def _program_impl(ctx):
    for arch, out, standard in zip(ARCHITECTURES, ctx.outputs.outs, ctx.files._standard):
        args = action_args(ctx)
        args.add(out, format = "--out=%s")
        args.add(arch, format = "--arch=%s")
        args.add(ctx.file.shaken.path, format = "--shaken=%s")
        args.add(ctx.attr.main, format = "--main=%s")
        args.add_joined(ctx.attr.gotags, join_with = ",", format_joined = "--tags=%s")
        run_action(
            ctx,
            args,
            inputs = [ctx.file.shaken] + add_standard(args, standard) + add_modules(args, ctx.attr._modules),
            outputs = [out],
            go_build = True,
            mnemonic = "ObjcgoProgram",
            progress_message = "Building %{label} for darwin/" + arch,
        )
    return [ProgramInfo(binaries = ctx.outputs.outs, api = ctx.attr.shaken[OutputGroupInfo].api.to_list()[0])]

_program = action_rule(
    implementation = _program_impl,
    doc = "Runs `go build` for each architecture.",
    action = "go-program",
    go = True,
    attrs = {
        "gotags": attr.string_list(doc = "Build tags."),
        "main": attr.string(doc = "The folder of the main package.", mandatory = True),
        "outs": attr.output_list(doc = "A binary for each architecture.", mandatory = True),
        "shaken": attr.label(doc = "The `_shake`.", allow_single_file = True, mandatory = True),
        "_modules": attr.label(default = "@objcgo_go_modules//:proxy"),
        "_standard": attr.label_list(default = [variant("//:standard", arch) for arch in ARCHITECTURES]),
    },
)

def objcgo_program(name, srcs, frameworks, importpath = "program", main = ".", gotags = [], **kwargs):
    """Builds a program to ship, as `objcgo build` does: `<name>_darwin_amd64.bin` and `<name>_darwin_arm64.bin`.

    Only the bindings that it uses are compiled. It may import its own packages, the standard library
    and objcgo's, but no other module.

    Args:
        name: The target's name.
        srcs: The Go files of its packages, and what they embed.
        frameworks: Those that it imports, such as `@objcgo//macos/edition2:appkit`. Their deps come with them.
        importpath: The import path of the BUILD file's folder.
        main: The folder of its main package, from the BUILD file's.
        gotags: Build tags.
        **kwargs: Common attributes.
    """
    step = {"tags": ["manual"], "testonly": kwargs.get("testonly"), "visibility": ["//visibility:private"]}
    objcgo_module(name = name + "_bindings", frameworks = frameworks, **step)
    _shake(name = name + "_shaken", srcs = srcs, module = name + "_bindings", importpath = importpath, main = main, **step)
    outs = [variant(name, arch, ".bin") for arch in ARCHITECTURES]
    _program(name = name, shaken = name + "_shaken", main = main, gotags = gotags, outs = outs, **kwargs)
