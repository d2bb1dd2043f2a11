"""What the rules must know while they load."""

load(":common.bzl", "go_directive", "minimum_go")

def _settings_repository_impl(rctx):
    edition = rctx.getenv("OBJCGO_EDITION") or "1"
    if edition not in ("1", "2"):
        fail("objcgo: OBJCGO_EDITION is '{}'. Give 1 or 2.".format(edition))
    settings = {
        "EDITION": int(edition),
        "IMPORT_PATH": go_directive(rctx, "module"),
        "LANGUAGE": "go" + ".".join(minimum_go(rctx).split(".")[:2]),
        "RESOLVE_TOOLCHAINS": rctx.attr.resolve_toolchains,
    }
    rctx.file("settings.bzl", "".join(["{} = {}\n".format(name, repr(value)) for name, value in settings.items()]))
    rctx.file("BUILD.bazel", 'exports_files(["settings.bzl"])\n')

settings_repository = repository_rule(
    implementation = _settings_repository_impl,
    doc = "Has `settings.bzl`.",
    attrs = {"resolve_toolchains": attr.bool(doc = "Whether the rules ask Bazel for their toolchains.")},
)
