"""Declares every repository that the rules use. Each is fetched only if a build needs it."""

load(":enums.bzl", "enums_repository")
load(":go.bzl", "go_modules_repository", "go_repository")
load(":host.bzl", "host_repository")
load(":node.bzl", "node_repository", "npm_repository")
load(":registry.bzl", "registry_repository")
load(":symbols.bzl", "symbols_repository")

# buildifier: disable=unnamed-macro
def objcgo_repositories(root = "."):
    """Finds Node and Go, installs the locked packages, and reads the registry.

    Args:
        root: The folder of the workspace that holds its `frameworks/` and `enums/`, which lie over
            the built-in ones.
    """
    node_repository(name = "objcgo_node")
    npm_repository(name = "objcgo_npm")
    npm_repository(name = "objcgo_npm_dev", dev = True)
    go_repository(name = "objcgo_go")
    go_modules_repository(name = "objcgo_go_modules", go_mod = Label("//:go.mod"))
    go_modules_repository(name = "objcgo_vet_modules", go_mod = Label("//:tools/vet/go.mod"))
    host_repository(name = "objcgo_host")
    registry_repository(name = "objcgo_registry", root = root)
    enums_repository(name = "objcgo_enums", root = root)
    symbols_repository(name = "objcgo_symbols")
