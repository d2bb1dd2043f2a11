"""The set-up for a WORKSPACE file. A MODULE.bazel file needs only `bazel_dep`."""

load("//rules/private/repositories:all.bzl", _objcgo_repositories = "objcgo_repositories")

objcgo_repositories = _objcgo_repositories
