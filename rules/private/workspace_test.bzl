"""Runs jest or `go test` in a copy of the sources, since neither follows Bazel's links."""

load(":actions.bzl", "action_bundle", "script_attr")
load(":sources.bzl", "workspace_path")

def _quote(word):
    return "'{}'".format(word.replace("'", "'\\''"))

def _workspace_test_impl(ctx):
    manifest = ctx.actions.declare_file(ctx.label.name + ".sources")
    ctx.actions.write(manifest, "".join(["--source={}={}\n".format(workspace_path(file), file.short_path) for file in ctx.files.srcs]))
    words = [ctx.file._node.short_path, ctx.file._worker.short_path, ctx.file._action.short_path, "@" + manifest.short_path]
    words += ["--go=" + ctx.file._go.short_path, "--npm-lock=" + ctx.file._npm_lock.short_path]
    words += ["--proxy=../{}/proxy".format(target.label.workspace_name) for target in ctx.attr.modules]
    words += ["--env={}={}".format(name, target.files.to_list()[0].short_path) for target, name in ctx.attr.paths.items()]
    words += ["--command=" + word for word in ctx.attr.command]

    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    passed_on = 'for argument; do set -- "$@" "--command=$argument"; shift; done'
    ctx.actions.write(script, '#!/bin/sh\n{}\nexec {} "$@"\n'.format(passed_on, " ".join([_quote(word) for word in words])), is_executable = True)

    tools = [getattr(ctx.file, name) for name in ["_action", "_go", "_go_version", "_host", "_node", "_node_version", "_npm_lock", "_worker"]]
    return [
        DefaultInfo(executable = script, runfiles = ctx.runfiles([manifest] + tools + ctx.files.srcs + ctx.files.modules + ctx.files.paths)),
        # The copy already hides what the test did not declare. Outside the sandbox it can use Go's
        # build cache, without which each test would compile the standard library.
        testing.ExecutionInfo({"no-sandbox": "1"}),
        RunEnvironmentInfo(inherited_environment = ["CI"]),
    ]

workspace_test = rule(
    implementation = _workspace_test_impl,
    doc = "Runs a command at the root of a copy of `srcs`, with Node, Go and the locked packages.",
    test = True,
    attrs = {
        "command": attr.string_list(doc = "The program and its arguments. `--test_arg` adds more.", allow_empty = False),
        "modules": attr.label_list(doc = "The Go modules that it needs.", default = ["@objcgo_go_modules//:proxy"]),
        "paths": attr.label_keyed_string_dict(doc = "Outputs, each with the variable that is set to its path.", allow_files = True),
        "srcs": attr.label_list(doc = "The files to copy.", allow_files = True),
        "_action": script_attr(action_bundle("run-test")),
        "_worker": script_attr("//worker"),
        # These tests are of the host, with its clang and its frameworks, so they take its Node and Go.
        "_go": attr.label(default = "@objcgo_go//:go", allow_single_file = True),
        "_go_version": attr.label(default = "@objcgo_go//:version.txt", allow_single_file = True),
        "_node": attr.label(default = "@objcgo_node//:node", allow_single_file = True),
        "_node_version": attr.label(default = "@objcgo_node//:version.txt", allow_single_file = True),
        "_host": attr.label(default = "@objcgo_host//:versions.txt", allow_single_file = True),
        # node_modules follows from the lock file. As runfiles it would be 10,000 links a test.
        "_npm_lock": attr.label(default = "@objcgo_npm_dev//:package-lock.json", allow_single_file = True),
    },
)

def jest_test(name, tests, srcs = [], size = "large", **kwargs):
    """Runs jest on some test files.

    Args:
        name: The target's name.
        tests: The test files, by path in the package.
        srcs: What they need beyond the product's own files.
        size: As for any test.
        **kwargs: For `workspace_test`.
    """
    workspace_test(
        name = name,
        size = size,
        srcs = depset(tests + srcs).to_list() + [Label("//:jest_files")],
        command = ["jest", "--runInBand", "--verbose", "--runTestsByPath"] + [native.package_name() + "/" + test for test in tests],
        **kwargs
    )
