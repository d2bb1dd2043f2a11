"""Command-line flags. Skylib has the same rule, but we depend on no other rule set."""

FlagInfo = provider(doc = "A flag.", fields = {"value": "Its value, a string."})

def _string_flag_impl(ctx):
    value = ctx.build_setting_value
    if ctx.attr.values and value not in ctx.attr.values:
        fail("--{} is '{}'. Give {}.".format(ctx.label, value, " or ".join(ctx.attr.values)))
    return [FlagInfo(value = value)]

string_flag = rule(
    implementation = _string_flag_impl,
    doc = "A flag that takes a string.",
    build_setting = config.string(flag = True),
    attrs = {"values": attr.string_list(doc = "Those that it allows. By default, any.")},
)
