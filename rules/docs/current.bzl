"""Keeps a committed copy of a generated file current."""

_ATTRS = {
    "committed": attr.label(doc = "The copy.", allow_single_file = True, mandatory = True),
    "generated": attr.label(doc = "What it should be.", allow_single_file = True, mandatory = True),
}

def _script(ctx, text):
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    files = {"committed": ctx.file.committed, "generated": ctx.file.generated}
    paths = {name: file.short_path for name, file in files.items()}
    ctx.actions.write(script, "#!/bin/sh\n" + text.format(package = ctx.label.package, **paths), is_executable = True)
    return [DefaultInfo(executable = script, runfiles = ctx.runfiles(files.values()))]

def _current_test_impl(ctx):
    return _script(ctx, "diff -u {committed} {generated} && exit\necho 'Run ./bazelw run //{package}:update'\nexit 1\n")

current_test = rule(implementation = _current_test_impl, doc = "Passes if the copy is current.", attrs = _ATTRS, test = True)

def _update_impl(ctx):
    return _script(ctx, 'cat {generated} >"$BUILD_WORKSPACE_DIRECTORY/{committed}"\n')

update = rule(implementation = _update_impl, doc = "With `bazel run`, writes the copy.", attrs = _ATTRS, executable = True)
