"""Declares every repository that the rules use. Each is fetched only if a build needs it."""

load(":clang.bzl", "clang_repository")
load(":enums.bzl", "enums_repository")
load(":go.bzl", "go_modules_repository", "go_repository", "pinned_go_repository")
load(":host.bzl", "host_repository")
load(":node.bzl", "node_repository", "npm_repository", "pinned_node_repository")
load(":registry.bzl", "registry_repository")
load(":settings.bzl", "settings_repository")
load(":symbols.bzl", "symbols_repository")

# buildifier: disable=unnamed-macro
def objcgo_repositories(root = ".", node = None, go = None, resolve_toolchains = False):
    """Finds Node, Go and clang, installs the locked packages, and reads the registry.

    Args:
        root: The folder of the workspace that holds its `frameworks/` and `enums/`, which lie over
            the built-in ones.
        node: A dict of the attributes of `objcgo.node`. By default, Node comes from the `PATH`.
        go: The same for `objcgo.go`.
        resolve_toolchains: Whether to use toolchains that the workspace has registered before this
            call. Bazel then downloads three other rule sets for toolchains of its own.
    """
    declare_repositories(root, node, go, resolve_toolchains)
    native.register_toolchains(str(Label("//rules/toolchains:all")))

# buildifier: disable=unnamed-macro
def declare_repositories(root, node, go, resolve_toolchains):
    """All of `objcgo_repositories` that a module extension may do.

    Args:
        root: As there.
        node: As there.
        go: As there.
        resolve_toolchains: As there.
    """
    settings_repository(name = "objcgo_settings", resolve_toolchains = resolve_toolchains)
    (pinned_node_repository if node else node_repository)(name = "objcgo_node", **(node or {}))
    (pinned_go_repository if go else go_repository)(name = "objcgo_go", **(go or {}))
    clang_repository(name = "objcgo_clang")
    npm_repository(name = "objcgo_npm")
    npm_repository(name = "objcgo_npm_dev", dev = True)
    go_modules_repository(name = "objcgo_go_modules", go_mod = Label("//:go.mod"))
    go_modules_repository(name = "objcgo_vet_modules", go_mod = Label("//:tools/vet/go.mod"))
    host_repository(name = "objcgo_host")
    registry_repository(name = "objcgo_registry", root = root)
    enums_repository(name = "objcgo_enums", root = root)
    symbols_repository(name = "objcgo_symbols")
