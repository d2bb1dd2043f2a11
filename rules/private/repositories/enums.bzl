"""The enum files that lie over the built-in ones."""

load(":common.bzl", "PUBLIC", "ROOT_ATTR", "own_folder", "user_path")

def _enums_repository_impl(rctx):
    layers = {}
    for index, text in enumerate([text for text in rctx.getenv("OBJCGO_ENUMS", "").split(":") if text]):
        folder = user_path(rctx, text).get_child("macos")
        rctx.watch(folder)
        if not folder.is_dir:
            fail("objcgo: OBJCGO_ENUMS names {}, but {} is not a folder. Give the folder that holds macos/.".format(text, folder))
        layers["OBJCGO_ENUMS.{}/macos".format(index + 1)] = folder
    own = own_folder(rctx, "enums/macos")
    if own:
        layers["enums/macos"] = own

    for name, folder in layers.items():
        rctx.symlink(folder, name)
    globs = ["glob([{}], allow_empty = True)".format(repr(name + "/*")) for name in layers]
    rctx.file("BUILD.bazel", PUBLIC + 'filegroup(name = "layers", srcs = {})\n'.format(" + ".join(globs or ["[]"])))

enums_repository = repository_rule(
    implementation = _enums_repository_impl,
    doc = "Has `layers`: the files of `OBJCGO_ENUMS`, then those of the workspace's own `enums/`.",
    attrs = ROOT_ATTR,
)
