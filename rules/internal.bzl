"""The rules that build and test objcgo itself. Other workspaces should load only defs.bzl."""

load("//rules/private:bundle.bzl", _bundle = "bundle")
load("//rules/private:cli.bzl", _cli = "cli")
load("//rules/private:default_database.bzl", _default_database = "default_database")
load("//rules/private:editions.bzl", _edition_frameworks = "edition_frameworks", _edition_test = "edition_test")
load("//rules/private:go_command.bzl", _go_runtime = "go_runtime", _go_standard = "go_standard", _go_tool = "go_tool")
load("//rules/private:go_package.bzl", _ARCHITECTURES = "ARCHITECTURES")
load("//rules/private:workspace_test.bzl", _jest_test = "jest_test", _workspace_test = "workspace_test")

ARCHITECTURES = _ARCHITECTURES
bundle = _bundle
cli = _cli
default_database = _default_database
edition_frameworks = _edition_frameworks
edition_test = _edition_test
go_runtime = _go_runtime
go_standard = _go_standard
go_tool = _go_tool
jest_test = _jest_test
workspace_test = _workspace_test
