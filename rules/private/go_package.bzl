"""Compiles and links Go for macOS, in genrules that call `go tool compile` and `go tool link`.

For each architecture a package `p` has the targets

- `p_darwin_<arch>`: the genrule. It writes the archive `<import path>.a` for the linker, and the
  much smaller `<import path>.x` for importers, which stays the same after many an edit;
- `p_darwin_<arch>_exports`: what an importer needs, of `p` and of all below it;
- `p_darwin_<arch>_archives`: the same for the linker.
"""

load("@objcgo_settings//:settings.bzl", "EDITION", "IMPORT_PATH")
load(":actions.bzl", "execpath", "go_genrule", "repeated")

ARCHITECTURES = ["amd64", "arm64"]

_RUNTIMES = {1: Label("//:runtime"), 2: Label("//:runtime2")}

def variant(label, arch, suffix = ""):
    return "{}_darwin_{}{}".format(label, arch, suffix)

def below(deps, arch, suffix, edition = EDITION):
    """What a package imports. Its deps bring the runtime of their edition, if it has any."""
    return [variant(dep, arch, suffix) for dep in deps] or [variant(_RUNTIMES[edition], arch)]

def compile_package(name, arch, folder, sources, deps, leaves = [], neighbours = None, edition = EDITION, visibility = None):
    """Declares the three targets of a package for one architecture.

    Args:
        name: The package's target.
        arch: The GOARCH.
        folder: The package's place in the Go module.
        sources: A target with its files, or folders of them.
        deps: The packages that it imports.
        leaves: Targets with the archives of its leaf packages.
        neighbours: For a framework, its `neighbours`.
        edition: That of the runtime, for a package with no deps.
        visibility: Who may import it.
    """
    target = variant(name, arch)
    out = "_darwin_{}/{}/{}".format(arch, IMPORT_PATH, folder)
    native.filegroup(name = target + "_imports", srcs = below(deps, arch, "_exports", edition) + leaves, tags = ["manual"])
    go_genrule(
        name = target,
        action = "go-compile",
        srcs = [sources, target + "_imports"] + ([neighbours] if neighbours else []),
        outs = [out + ".a", out + ".x"],
        arguments = [
            "--arch=" + arch,
            "--folder=" + folder,
            "--archive=" + execpath(out + ".a"),
            "--export=" + execpath(out + ".x"),
            repeated("source", sources),
            repeated("import", target + "_imports"),
        ] + (["--neighbours=" + execpath(neighbours)] if neighbours else []),
        message = "Compiling {} for darwin/{}".format(folder, arch),
        visibility = visibility,
    )
    for suffix, extension in [("_exports", ".x"), ("_archives", ".a")]:
        native.filegroup(
            name = target + suffix,
            srcs = [out + extension] + leaves + below(deps, arch, suffix, edition),
            tags = ["manual"],
            visibility = visibility,
        )

def export_files(folder):
    """The outputs that stand for a package being compiled."""
    return ["_darwin_{}/{}/{}.x".format(arch, IMPORT_PATH, folder) for arch in ARCHITECTURES]

def _compile_sources(name, srcs, deps, folder, **kwargs):
    native.filegroup(name = name + "_srcs", srcs = srcs, tags = ["manual"])
    deps = [native.package_relative_label(dep) for dep in deps]
    for arch in ARCHITECTURES:
        compile_package(name, arch, folder, name + "_srcs", deps, **kwargs)

def objcgo_package(name, srcs, folder, deps = [], visibility = None, **kwargs):
    """Compiles a hand-written package of the Go module for both macOS architectures.

    Args:
        name: The target's name.
        srcs: Its Go files.
        folder: Its place in the module, which gives its import path.
        deps: The frameworks and other `objcgo_package` targets that it imports.
        visibility: Who may import it.
        **kwargs: Common attributes.
    """
    _compile_sources(name, srcs, deps, folder, visibility = visibility)
    native.filegroup(name = name, srcs = export_files(folder), visibility = visibility, **kwargs)

def objcgo_binary(name, srcs, deps = [], **kwargs):
    """Links a program against whole frameworks: `<name>_darwin_amd64.bin` and `<name>_darwin_arm64.bin`.

    It is not optimised, and serves as a check. To ship a program, use `objcgo_program`.

    Args:
        name: The target's name.
        srcs: The Go files of its main package.
        deps: The frameworks and `objcgo_package` targets that it imports.
        **kwargs: Common attributes.
    """
    folder = "/".join([part for part in [native.package_name(), name] if part])
    _compile_sources(name, srcs, deps, folder)
    for arch in ARCHITECTURES:
        archives = variant(name, arch, "_archives")
        go_genrule(
            name = variant(name, arch, "_link"),
            action = "go-link",
            srcs = [archives],
            outs = [variant(name, arch, ".bin")],
            arguments = ["--arch=" + arch, "--folder=" + folder, "--out=$@", repeated("import", archives)],
            executable = True,
            message = "Linking {} for darwin/{}".format(folder, arch),
        )
    native.filegroup(name = name, srcs = [variant(name, arch, ".bin") for arch in ARCHITECTURES], **kwargs)
