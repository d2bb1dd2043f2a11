"""Declares every framework of the registry."""

load("@objcgo_registry//:registry.bzl", "BUILTIN", "FRAMEWORKS", "UNREGISTERED")
load("@objcgo_settings//:settings.bzl", "EDITION")
load(":flat_sources.bzl", "flat_sources")
load(":generate.bzl", "generate")
load(":go_leaves.bzl", "go_leaves")
load(":go_package.bzl", "ARCHITECTURES", "below", "compile_package", "export_files", "variant")
load(":go_vet.bzl", "go_vet", "vet_test")
load(":link.bzl", "link")
load(":module.bzl", "objcgo_module")
load(":neighbours.bzl", "neighbours")
load(":parse.bzl", "parse")
load(":split.bzl", "split")

# For targets that are steps towards others, and that `//...` should not ask for by themselves.
_STEP = {"tags": ["manual"]}

_SLICES = FRAMEWORKS.keys() + [UNREGISTERED]

def objcgo_frameworks(
        name,
        symbols = [],
        default_database = Label("//:default_database"),
        compiled = [],
        frameworks = None,
        visibility = ["//visibility:public"],
        edition = None):
    """Declares `<framework>` and `<framework>_test` for every framework, and the Go module.

    Hand-written Go is in `<package>/` beside the BUILD file, which must be the folder's only one.

    Args:
        name: The name of the Go module's target.
        symbols: Symbol databases, topmost first. Those of `OBJCGO_SYMBOLS` lie over them.
        default_database: The lowest layer, or None.
        compiled: Frameworks that their tests and `//...` compile in full, with their deps. Any
            other is compiled only when it is asked for by name.
        frameworks: The frameworks that `//...` covers and the module holds, with their deps. By
            default, all.
        visibility: Who may use the frameworks and the module.
        edition: The edition of the Go API, 1 or 2. By default that of `OBJCGO_EDITION`, or else 1.
    """
    edition = EDITION if edition == None else edition
    if edition not in (1, 2):
        fail("edition is {}. Give the number 1 or 2.".format(repr(edition)))
    split(
        name = "_split",
        frameworks = _SLICES,
        symbols = [Label("@objcgo_symbols//:layers")] + symbols,
        base = default_database,
        **_STEP
    )
    generate_all("_split", edition, visibility)

    covered = _closure(FRAMEWORKS.keys() if frameworks == None else frameworks)
    in_full = _closure(compiled)
    for framework in FRAMEWORKS.values():
        _sources(framework, visibility)
        _compile(framework, edition, visibility, tags = [] if framework.name in in_full else ["manual"])
        _test(framework, edition, framework.name in in_full, tags = [] if framework.name in covered else ["manual"])
    objcgo_module(name = name, frameworks = covered.keys(), visibility = visibility)

def _closure(names):
    for name in names:
        if name not in FRAMEWORKS:
            fail("'{0}' is not a registered framework. Add it with `objcgo initmod macos {0}`.".format(name))
    return {needed: None for name in names for needed in FRAMEWORKS[name].closure}

# buildifier: disable=unnamed-macro
def generate_all(slices, edition, visibility = None):
    """Declares the stages from the split to `<framework>_srcs`.

    Args:
        slices: The split.
        edition: 1 or 2.
        visibility: Who may use the sources.
    """
    for slice in _SLICES:
        parse(name = slice + "_model", framework = slice, slices = slices, edition = edition, **_STEP)
    link(name = "_link", frameworks = FRAMEWORKS.keys(), models = [slice + "_model" for slice in _SLICES], **_STEP)
    for framework in FRAMEWORKS.values():
        _generate(framework, edition, visibility)

def _generate(framework, edition, visibility):
    name, package = framework.name, framework.package
    native.filegroup(
        name = name + "_hand_written",
        srcs = native.glob([package + "/*.go"], exclude = ["*/*.gen.go"], allow_empty = True),
        visibility = visibility,
        **_STEP
    )

    # In another workspace, its files lie over ours.
    hand_written = native.package_relative_label(name + "_hand_written")
    builtin = Label("//macos:" + hand_written.name)
    generate(
        name = name + "_srcs",
        framework = name,
        package = package,
        edition = edition,
        model = name + "_model",
        imports = "_link",
        registry_file = Label("@objcgo_registry//:frameworks/{}.json".format(name)),
        enums = [Label("@objcgo_enums//:layers"), Label("//enums:macos")],
        hand_written = ([builtin] if name in BUILTIN and builtin != hand_written else []) + [hand_written],
        report = package + ".report.json",
        visibility = visibility,
        **_STEP
    )

def _sources(framework, visibility):
    name, package = framework.name, framework.package
    neighbours(name = name + "_neighbours", framework = name, sources = name + "_srcs", **_STEP)
    for suffix, folder in [("_go", package), ("_structs_go", "{0}/{0}structs".format(package))]:
        flat_sources(name = name + suffix, sources = name + "_srcs", folder = "macos/" + folder, visibility = visibility, **_STEP)

def _compile(framework, edition, visibility, tags):
    name, folder = framework.name, "macos/" + framework.package
    native.filegroup(name = name + "_custom", srcs = [name + "_srcs"], output_group = "hand_written", **_STEP)
    native.filegroup(name = name + "_all_srcs", srcs = [name + "_srcs", name + "_custom"], **_STEP)
    for arch in ARCHITECTURES:
        leaves = variant(name, arch, "_leaves")
        go_leaves(name = leaves, arch = arch, sources = name + "_srcs", imports = below(framework.deps, arch, "_leaves", edition), **_STEP)
        compile_package(
            name,
            arch,
            folder,
            sources = name + "_all_srcs",
            deps = framework.deps,
            leaves = [leaves],
            neighbours = name + "_neighbours",
            edition = edition,
            visibility = visibility,
        )
    native.filegroup(
        name = name,
        srcs = [name + "_srcs", framework.package + ".report.json"] + export_files(folder),
        tags = tags,
        visibility = visibility,
    )
    if framework.package not in FRAMEWORKS:
        native.alias(name = framework.package, actual = name, visibility = visibility, **_STEP)

def _test(framework, edition, in_full, tags):
    name = framework.name
    for arch in ARCHITECTURES:
        go_vet(
            name = variant(name, arch, "_vet"),
            arch = arch,
            subject = framework.package,
            sources = [name + "_srcs"],
            neighbours = name + "_neighbours",
            imports = below(framework.deps, arch, "_vet", edition),
            **_STEP
        )
    vet_test(
        name = name + "_test",
        size = "small",
        vetted = [variant(name, arch, "_vet") for arch in ARCHITECTURES],
        data = export_files("macos/" + framework.package) if in_full else [],
        tags = tags,
    )
