workspace(name = "objcgo")

load("//rules:repositories.bzl", "objcgo_repositories")

objcgo_repositories()
