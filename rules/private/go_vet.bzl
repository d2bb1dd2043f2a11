"""Type-checks and vets a framework without generating machine code, which costs far less."""

load(":actions.bzl", "action_args", "action_rule", "run_action")
load(":providers.bzl", "GoSourcesInfo")
load(":sources.bzl", "add_framework_sources")

def _go_vet_impl(ctx):
    stem = "_darwin_{}_types/{}".format(ctx.attr.arch, ctx.attr.subject)
    types = ctx.actions.declare_directory(stem)
    findings = ctx.actions.declare_file(stem + ".findings")
    args = action_args(ctx)
    args.add(types.path, format = "--out=%s")
    args.add(findings, format = "--findings=%s")
    args.add(ctx.attr.arch, format = "--arch=%s")
    args.add(ctx.file._vet, format = "--vet=%s")
    args.add_all(ctx.files.neighbours, format_each = "--neighbours=%s")
    imports = depset(transitive = [target.files for target in ctx.attr.imports])
    args.add_all(imports, format_each = "--import=%s", expand_directories = False)
    sources = [file for target in ctx.attr.sources for file in add_framework_sources(args, target[GoSourcesInfo])]
    run_action(
        ctx,
        args,
        inputs = sources + ctx.files.neighbours + [imports, ctx.file._vet],
        outputs = [types, findings],
        mnemonic = "ObjcgoVet",
        progress_message = "Vetting {} for darwin/{}".format(ctx.attr.subject, ctx.attr.arch),
    )
    return [
        DefaultInfo(files = depset([types], transitive = [imports])),
        OutputGroupInfo(findings = depset([findings])),
    ]

go_vet = action_rule(
    implementation = _go_vet_impl,
    doc = """Makes a tree artifact with the export data of each package, and a file of findings. A
    type error fails the action; a finding fails only the test. Its files include `imports`.""",
    action = "go-vet",
    go = True,
    attrs = {
        "arch": attr.string(doc = "The GOARCH.", mandatory = True),
        "imports": attr.label_list(doc = "The runtime, and the `go_vet` of the framework's deps."),
        "neighbours": attr.label(doc = "For one framework, its `neighbours`."),
        "sources": attr.label_list(doc = "The frameworks, which one process checks.", providers = [GoSourcesInfo], allow_empty = False),
        "subject": attr.string(doc = "A name for them.", mandatory = True),
        "_vet": attr.label(default = "//:vet", allow_single_file = True),
    },
)

# grep prints each finding after the name of its file, which has the architecture in it.
_SCRIPT = """#!/bin/sh
grep -H '' {}
[ $? = 1 ]
"""

def _vet_test_impl(ctx):
    findings = [target[OutputGroupInfo].findings.to_list()[0] for target in ctx.attr.vetted]
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.write(script, _SCRIPT.format(" ".join([file.short_path for file in findings])), is_executable = True)
    return [DefaultInfo(executable = script, runfiles = ctx.runfiles(findings + ctx.files.data))]

vet_test = rule(
    implementation = _vet_test_impl,
    doc = "Passes if vet found nothing.",
    test = True,
    attrs = {
        "data": attr.label_list(doc = "What else must build for the test to pass.", allow_files = True),
        "vetted": attr.label_list(doc = "A `go_vet` for each architecture.", allow_empty = False),
    },
)
