"""Checks every framework in an edition other than the one that //macos builds."""

load("@objcgo_registry//:registry.bzl", "FRAMEWORKS")
load(":frameworks.bzl", "generate_all")
load(":go_package.bzl", "ARCHITECTURES", "below", "variant")
load(":go_vet.bzl", "go_vet", "vet_test")

def edition_test(name, edition, slices):
    """Generates every framework, and vets them all from source in one process for each architecture.

    Args:
        name: The test's name. It must be the only one of its kind in its package.
        edition: 1 or 2.
        slices: The split of an `objcgo_frameworks`, which does not depend on the edition.
    """
    generate_all(slices, edition)
    for arch in ARCHITECTURES:
        go_vet(
            name = variant(name, arch),
            arch = arch,
            subject = "edition{}".format(edition),
            sources = [framework + "_srcs" for framework in FRAMEWORKS],
            imports = below([], arch, "", edition),
            tags = ["manual"],
        )
    vet_test(name = name, size = "small", vetted = [variant(name, arch) for arch in ARCHITECTURES])
