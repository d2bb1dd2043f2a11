"""The frameworks in a second edition, beside those of an `objcgo_frameworks`. None is compiled in full."""

load("@objcgo_registry//:registry.bzl", "FRAMEWORKS")
load(":frameworks.bzl", "generate_all")
load(":go_package.bzl", "ARCHITECTURES", "below", "variant")
load(":go_vet.bzl", "go_vet", "vet_test")

def edition_frameworks(name, edition, slices):
    """Declares `<framework>`, which `objcgo_program` and `objcgo_module` take, for every framework.

    It also declares `<name>_darwin_<arch>`, which vets them all from source in one process.

    Args:
        name: A name for them all.
        edition: 1 or 2.
        slices: The split of an `objcgo_frameworks`, which does not depend on the edition.
    """
    generate_all(slices, edition)
    for framework in FRAMEWORKS:
        native.alias(name = framework, actual = framework + "_srcs", tags = ["manual"])
    for arch in ARCHITECTURES:
        go_vet(
            name = variant(name, arch),
            arch = arch,
            subject = name,
            sources = FRAMEWORKS.keys(),
            imports = below([], arch, "", edition),
            tags = ["manual"],
        )

def edition_test(name, frameworks):
    """Passes if vet finds nothing in the `frameworks` of an `edition_frameworks`."""
    vet_test(name = name, size = "small", vetted = [variant(frameworks, arch) for arch in ARCHITECTURES])
