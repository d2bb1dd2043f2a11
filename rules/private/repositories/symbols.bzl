"""The symbol databases that `OBJCGO_SYMBOLS` names."""

load(":common.bzl", "PUBLIC", "run_action", "user_path")

def _layers(value):
    """Splits at each colon that is not part of a URL, which ends with its `#sha256`."""
    layers = []
    for part in value.split(":"):
        last = layers[-1] if layers else ""
        if (last in ("http", "https", "file") and part.startswith("//")) or ("://" in last and "#" not in last):
            layers[-1] += ":" + part
        elif part:
            layers.append(part)
    return layers

def _download(rctx, layer, out):
    url, _, sha256 = layer.partition("#")
    sha256 = sha256.removeprefix("sha256=").lower()
    if len(sha256) != 64 or sha256.strip("0123456789abcdef"):
        fail("objcgo: OBJCGO_SYMBOLS names {0} without a checksum. Write {0}#<its SHA-256 in hex>.".format(url))
    rctx.download(url, out, sha256 = sha256)

def _symbols_repository_impl(rctx):
    files = []
    for layer in _layers(rctx.getenv("OBJCGO_SYMBOLS", "")):
        # The user's name for it stays out of the actions' keys.
        out = "OBJCGO_SYMBOLS.{}/symbols.zip".format(len(files) + 1)
        files.append(out)
        if "://" in layer:
            _download(rctx, layer, out)
            continue
        path = user_path(rctx, layer)
        if path.is_dir:
            # Few of the names in it would be valid labels, and one input costs less than 100,000.
            rctx.watch_tree(path)
            run_action(rctx, "pack-database", ["--folder={}".format(path), "--out=" + out])
        elif path.exists:
            rctx.watch(path)
            rctx.symlink(path, out)
        else:
            fail("objcgo: OBJCGO_SYMBOLS names {}, which does not exist. Give a symbols.zip, a folder or a URL#sha256, or unset it to use the default database.".format(path))
    rctx.file("BUILD.bazel", PUBLIC + 'filegroup(name = "layers", srcs = {})\n'.format(files))

symbols_repository = repository_rule(
    implementation = _symbols_repository_impl,
    doc = "Has `layers`: a zip for each database, topmost first.",
)
