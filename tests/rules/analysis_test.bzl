"""Tests that look at a target's actions and run none. Skylib has the like, but we depend on no rule set."""

_ActionsInfo = provider(doc = "What a target registered.", fields = {"actions": "A list of Actions."})

_actions = aspect(implementation = lambda target, _: [_ActionsInfo(actions = target.actions)])

def _faults(ctx, action):
    inputs = [file.path for file in action.inputs.to_list()]
    outputs = [file.path for file in action.outputs.to_list()]
    words = " ".join(action.argv)
    has = lambda paths, part: any([part in path for path in paths])
    return (
        ["no input has " + part for part in ctx.attr.reads if not has(inputs, part)] +
        ["an input has " + part for part in ctx.attr.never_reads if has(inputs, part)] +
        ["no output has " + part for part in ctx.attr.writes if not has(outputs, part)] +
        ["{} is not in: {}".format(part, words) for part in ctx.attr.says if part not in words]
    )

def _result(faults):
    return [AnalysisTestResultInfo(success = not faults, message = "\n".join(faults))]

def _action_test_impl(ctx):
    actions = [action for action in ctx.attr.target[_ActionsInfo].actions if action.mnemonic == ctx.attr.mnemonic]
    if len(actions) != ctx.attr.count:
        return _result(["there are {} {} actions".format(len(actions), ctx.attr.mnemonic)])
    return _result([fault for action in actions for fault in _faults(ctx, action)])

action_test = rule(
    implementation = _action_test_impl,
    doc = "Checks each action of a target that has some mnemonic. Paths and arguments match by any part.",
    analysis_test = True,
    test = True,
    attrs = {
        "count": attr.int(doc = "How many such actions there are.", default = 1),
        "mnemonic": attr.string(doc = "Theirs.", mandatory = True),
        "never_reads": attr.string_list(doc = "What no input may be."),
        "reads": attr.string_list(doc = "Inputs."),
        "says": attr.string_list(doc = "Arguments."),
        "target": attr.label(doc = "The target.", aspects = [_actions], mandatory = True),
        "writes": attr.string_list(doc = "Outputs."),
    },
)

def _failure_test_impl(ctx):
    target = ctx.attr.target[0]
    messages = [cause.message for cause in target[AnalysisFailureInfo].causes.to_list()] if AnalysisFailureInfo in target else []
    found = any([ctx.attr.message in message for message in messages])
    return _result([] if found else ["the errors are {}".format(messages)])

failure_test = rule(
    implementation = _failure_test_impl,
    doc = "Checks that a target's analysis fails.",
    analysis_test = True,
    test = True,
    attrs = {
        "message": attr.string(doc = "A part of the error.", mandatory = True),
        "target": attr.label(
            doc = "The target.",
            cfg = analysis_test_transition(settings = {"//command_line_option:allow_analysis_failures": "True"}),
            mandatory = True,
        ),
    },
)
