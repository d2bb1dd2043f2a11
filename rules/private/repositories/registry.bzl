"""The registry in a form that Starlark can load."""

load(":common.bzl", "ROOT_ATTR", "objcgo_root", "own_folder", "run_action")

def _registry_repository_impl(rctx):
    folders = [folder for folder in [own_folder(rctx, "frameworks"), objcgo_root(rctx).get_child("frameworks")] if folder]
    for folder in folders:
        rctx.watch_tree(folder)

    # The generator's own reader refuses a cycle in deps here, before Bazel can find it.
    run_action(rctx, "registry", ["--frameworks={}".format(folder) for folder in folders])
    rctx.file("BUILD.bazel", 'exports_files(["registry.bzl"] + glob(["**/*.json"]))\n')

registry_repository = repository_rule(
    implementation = _registry_repository_impl,
    doc = """Checks `frameworks/`, and has `registry.bzl`, `registry.json`, `modules.json` and
    `frameworks/<name>.json`. Comments and layout are gone from these, so they rebuild nothing.""",
    attrs = ROOT_ATTR,
)
