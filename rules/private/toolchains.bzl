"""The rules that describe a toolchain. Each gives a `program` and the `files` that it needs."""

def _toolchain(program, files, **more):
    files = depset(([program] if program else []) + files)
    return [DefaultInfo(files = files), platform_common.ToolchainInfo(program = program, files = files, **more)]

def _node_toolchain_impl(ctx):
    return _toolchain(ctx.file.node, ctx.files.data)

objcgo_node_toolchain = rule(
    implementation = _node_toolchain_impl,
    doc = "A toolchain of the type `@objcgo//rules/toolchains:node_type`.",
    attrs = {
        "node": attr.label(doc = "The `node` program.", allow_single_file = True, mandatory = True),
        "data": attr.label_list(doc = "Whatever else it reads.", allow_files = True),
    },
)

def _go_toolchain_impl(ctx):
    if not ctx.file.go.path.endswith("/bin/go"):
        fail("`go` is {}. Give the `bin/go` of a GOROOT, whose other files are found from it.".format(ctx.file.go.path))
    return _toolchain(ctx.file.go, ctx.files.tools, sources = depset(ctx.files.srcs))

objcgo_go_toolchain = rule(
    implementation = _go_toolchain_impl,
    doc = "A toolchain of the type `@objcgo//rules/toolchains:go_type`: the files of a GOROOT.",
    attrs = {
        "go": attr.label(doc = "`bin/go`.", allow_single_file = True, mandatory = True),
        "tools": attr.label_list(doc = "`VERSION`, and `asm`, `compile` and `link` of `pkg/tool`.", allow_files = True, mandatory = True),
        "srcs": attr.label_list(doc = "`src` and `pkg/include`. Only actions that run `go build` read them.", allow_files = True, mandatory = True),
    },
)

def _clang_toolchain_impl(ctx):
    return _toolchain(ctx.file.clang, ctx.files.data)

objcgo_clang_toolchain = rule(
    implementation = _clang_toolchain_impl,
    doc = "A toolchain of the type `@objcgo//rules/toolchains:clang_type`, for probes and header imports.",
    attrs = {
        "clang": attr.label(doc = "The `clang` program. Without it, the action looks on its `PATH`.", allow_single_file = True),
        "data": attr.label_list(doc = "Whatever else it reads.", allow_files = True),
    },
)
