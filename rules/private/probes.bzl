"""What comes from the host's clang and SDK: values of constants, and databases of headers."""

load("@objcgo_registry//:registry.bzl", "FRAMEWORKS")
load(":actions.bzl", "execpath")
load(":cli.bzl", "cli")

_CLI = Label("//:objcgo")
_DEFAULT_DATABASE = Label("//:default_database")

# The SDK is no input, so no cache may answer for another host. This file's change reruns them here.
_HOST_VERSIONS = Label("@objcgo_host//:versions.txt")
_HOST_DEPENDENT = ["block-network", "manual", "no-cache", "no-remote"]

_CLANG = Label("//rules/toolchains:clang")
_USE_CLANG = "export OBJCGO_CLANG=$(OBJCGO_CLANG)\n"

def objcgo_probes(name, platform = "macos", frameworks = None, symbols = [Label("@objcgo_symbols//:layers")]):
    """Declares `<framework>_probe`, and `<framework>_update`, which `bazel run` merges into `enums/`.

    On a platform other than macOS they are `<framework>_<platform>_probe` and so on. They are not
    in `//...`, since a probe fails if the database or the SDK lacks its framework.

    Args:
        name: The target that builds all of these probes.
        platform: `macos` or `gnustep`.
        frameworks: Registry names. By default, all.
        symbols: The databases that list the constants, topmost first, over the default one.
    """
    databases = name + "_databases"
    native.filegroup(name = databases, srcs = symbols + [_DEFAULT_DATABASE], tags = ["manual"])
    probes = []
    for framework in FRAMEWORKS.keys() if frameworks == None else frameworks:
        stem = framework if platform == "macos" else "{}_{}".format(framework, platform)
        values = "_probed/{}/{}".format(platform, FRAMEWORKS[framework].package)
        command = ["enumexport", framework, "--platform", platform]
        probes.append(stem + "_probe")
        native.genrule(
            name = stem + "_probe",
            srcs = [databases, _CLANG, _DEFAULT_DATABASE, _HOST_VERSIONS],
            outs = [values, values + "_arm64"],
            cmd = _USE_CLANG + _PROBE.format(
                cli = execpath(_CLI),
                command = " ".join(command),
                databases = databases,
                default = execpath(_DEFAULT_DATABASE),
                out = execpath(values),
            ),
            message = "Probing the constants of {} on {}".format(framework, platform),
            tags = _HOST_DEPENDENT,
            toolchains = [_CLANG],
            tools = [_CLI],
        )
        cli(
            name = stem + "_update",
            arguments = command + ["--from", "$(runfile {})".format(values), "--root", '"$BUILD_WORKSPACE_DIRECTORY"'],
            data = [values, values + "_arm64"],
            tags = ["manual"],
        )
    native.filegroup(name = name, srcs = probes, tags = ["manual"])

_PROBE = """
export OBJCGO_DEFAULT_SYMBOLS={default}
for database in $(execpaths {databases}); do
  [ $$database = {default} ] || set -- "$$@" --symbols $$database
done
{cli} {command} "$$@" --out {out}
"""

def objcgo_import(name, arguments, srcs = [], **kwargs):
    """Makes `<name>.zip`, a symbol database, from headers with clang.

    Args:
        name: The target's name.
        arguments: For `objcgo import`, as shell words with Make variables.
        srcs: The headers, if they are in the workspace.
        **kwargs: Common attributes.
    """
    native.genrule(
        name = name,
        srcs = srcs + [_CLANG, _HOST_VERSIONS],
        outs = [name + ".zip"],
        cmd = _USE_CLANG + " ".join([execpath(_CLI), "import", "--out", "$@"] + arguments),
        message = "Importing headers into {}.zip".format(name),
        tags = _HOST_DEPENDENT,
        toolchains = [_CLANG],
        tools = [_CLI],
        **kwargs
    )
