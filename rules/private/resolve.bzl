"""How a rule gets Node, Go and clang.

To resolve any toolchain, Bazel loads all that are registered. Under WORKSPACE those include its own
for Java and C++, for which it downloads other rule sets. So there, unless the workspace asks
for resolution, a rule depends on the default toolchain directly.
"""

load("@objcgo_settings//:settings.bzl", "RESOLVE_TOOLCHAINS")

def _type(tool):
    return Label("//rules/toolchains:{}_type".format(tool))

def tool_rule(tools, attrs = {}, **kwargs):
    """A rule whose implementation may call `toolchain`.

    Args:
        tools: Any of `node`, `go` and `clang`.
        attrs: As for `rule`.
        **kwargs: For `rule`.

    Returns:
        The rule.
    """
    if RESOLVE_TOOLCHAINS:
        return rule(attrs = attrs, toolchains = [_type(tool) for tool in tools], **kwargs)
    direct = {"_{}_toolchain".format(tool): attr.label(default = "@objcgo_{}//:toolchain".format(tool)) for tool in tools}
    return rule(attrs = attrs | direct, **kwargs)

def toolchain(ctx, tool):
    """The ToolchainInfo of one of a `tool_rule`'s tools."""
    if RESOLVE_TOOLCHAINS:
        return ctx.toolchains[_type(tool)]
    return getattr(ctx.attr, "_{}_toolchain".format(tool))[platform_common.ToolchainInfo]

def _genrule_tool(tool):
    def implementation(ctx):
        found = toolchain(ctx, tool)
        variables = {"OBJCGO_" + tool.upper(): found.program.path if found.program else ""}
        return [DefaultInfo(files = found.files), platform_common.TemplateVariableInfo(variables)]

    return tool_rule([tool], implementation = implementation, doc = "A toolchain's files, and its program as `$(OBJCGO_<TOOL>)`.")

_clang = _genrule_tool("clang")
_go = _genrule_tool("go")
_node = _genrule_tool("node")

genrule_tools = {"clang": _clang, "go": _go, "node": _node}
