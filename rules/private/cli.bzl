"""The command line, as a target that `bazel run` and genrules can use."""

load(":resolve.bzl", "tool_rule", "toolchain")

# The CLI finds its files from its own real path, and npm packages by NODE_PATH. `bazel run` starts
# it among the runfiles, but the user's paths are relative to where they are.
_SCRIPT = """#!/bin/sh
runfiles=$(cd "$0.runfiles/{workspace}" 2>/dev/null && pwd) || runfiles=$PWD
NODE_PATH=$(dirname "$(readlink -f "$runfiles/{npm_lock}")")/node_modules
export NODE_PATH
cd "${{BUILD_WORKING_DIRECTORY:-.}}" && exec "$runfiles/{node}" "$runfiles/{main}" {arguments} "$@"
"""

def _cli_impl(ctx):
    node = toolchain(ctx, "node")
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    arguments = " ".join(ctx.attr.arguments)
    ctx.actions.write(script, is_executable = True, content = _SCRIPT.format(
        workspace = ctx.workspace_name,
        npm_lock = ctx.file._npm_lock.short_path,
        node = node.program.short_path,
        main = ctx.file._main.short_path,
        arguments = ctx.expand_location(arguments.replace("$(runfile ", '"$runfiles"/$(rootpath '), ctx.attr.data),
    ))
    files = [ctx.file._main, ctx.file._npm_lock] + ctx.files._package + ctx.files.data
    return [DefaultInfo(executable = script, runfiles = ctx.runfiles(files, transitive_files = node.files))]

cli = tool_rule(
    tools = ["node"],
    implementation = _cli_impl,
    doc = "Runs `objcgo`.",
    executable = True,
    attrs = {
        "arguments": attr.string_list(doc = "Shell words that come before the user's. `$(runfile LABEL)` is a file of `data`."),
        "data": attr.label_list(doc = "The files that `arguments` name.", allow_files = True),
        "_main": attr.label(default = "//:bin/objcgo.js", allow_single_file = True),
        "_npm_lock": attr.label(default = "@objcgo_npm//:package-lock.json", allow_single_file = True),
        "_package": attr.label(default = "//:npm_package"),
    },
)
