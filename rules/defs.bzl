"""objcgo's public rules. docs/rules.md is their reference."""

load("//rules/private:app.bzl", _objcgo_app = "objcgo_app")
load("//rules/private:frameworks.bzl", _objcgo_frameworks = "objcgo_frameworks")
load("//rules/private:go_package.bzl", _objcgo_binary = "objcgo_binary", _objcgo_package = "objcgo_package")
load("//rules/private:module.bzl", _objcgo_module = "objcgo_module")
load("//rules/private:probes.bzl", _objcgo_import = "objcgo_import", _objcgo_probes = "objcgo_probes")
load("//rules/private:program.bzl", _objcgo_program = "objcgo_program")
load("//rules/private:providers.bzl", _GoSourcesInfo = "GoSourcesInfo")
load(
    "//rules/private:toolchains.bzl",
    _objcgo_clang_toolchain = "objcgo_clang_toolchain",
    _objcgo_go_toolchain = "objcgo_go_toolchain",
    _objcgo_node_toolchain = "objcgo_node_toolchain",
)

GoSourcesInfo = _GoSourcesInfo
objcgo_app = _objcgo_app
objcgo_binary = _objcgo_binary
objcgo_clang_toolchain = _objcgo_clang_toolchain
objcgo_frameworks = _objcgo_frameworks
objcgo_go_toolchain = _objcgo_go_toolchain
objcgo_import = _objcgo_import
objcgo_module = _objcgo_module
objcgo_node_toolchain = _objcgo_node_toolchain
objcgo_package = _objcgo_package
objcgo_probes = _objcgo_probes
objcgo_program = _objcgo_program
