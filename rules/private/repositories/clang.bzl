"""The host's clang."""

load(":common.bzl", "PUBLIC", "TOOLCHAIN_RULES")

def _newest_clang(rctx):
    """Debian names each by its version, and has no plain `clang` unless asked."""
    for version in range(40, 0, -1):
        found = rctx.which("clang-{}".format(version))
        if found:
            return found
    return None

def _clang_repository_impl(rctx):
    rctx.getenv("PATH")  # Looks again when it changes.
    clang = rctx.getenv("OBJCGO_CLANG") or rctx.which("clang") or _newest_clang(rctx)
    if clang:
        # Not a link: Apple's clang is a shim, and any clang finds its headers from its own path.
        rctx.file("clang", "#!/bin/sh\nexec '{}' \"$@\"\n".format(str(clang).replace("'", "'\\''")))
    build = 'objcgo_clang_toolchain(name = "toolchain", clang = {})\n'.format(repr("clang" if clang else None))
    rctx.file("BUILD.bazel", TOOLCHAIN_RULES + PUBLIC + build)

clang_repository = repository_rule(
    implementation = _clang_repository_impl,
    doc = "Has `toolchain`. With no clang it is empty, and only an action that needs one fails.",
    local = True,
    configure = True,
)
