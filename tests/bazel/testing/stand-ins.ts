import * as fs from "node:fs";
import { dirname, join } from "node:path";

// Bazel 9 resolves the modules that it needs itself from the central registry, which CI cannot
// reach. Our rules use none of them, so in this test alone each has a stand-in.

const EMPTY_MODULES = [
  "apple_support",
  "buildozer",
  "protobuf",
  "rules_cc",
  "rules_java",
  "rules_license",
  "rules_python",
  "zlib",
];

const moduleFile = (name: string) => `module(name = "${name}")\n`;

/** Writes the stand-ins into `folder`, and gives the lines of a bazelrc that uses them. */
export function writeStandIns(folder: string, installBase: string): string {
  const files: Record<string, string> = {
    ...Object.fromEntries(EMPTY_MODULES.map((name) => [`${name}/MODULE.bazel`, moduleFile(name)])),
    "platforms/MODULE.bazel": `${moduleFile("platforms")}
use_repo(use_extension("//host:extension.bzl", "host_platform"), "host_platform")
`,
    "rules_shell/MODULE.bazel": moduleFile("rules_shell"),
    "rules_shell/shell/BUILD": "",
    "rules_shell/shell/sh_binary.bzl": `def sh_binary(name, **kwargs):
    native.filegroup(name = name, visibility = ["//visibility:public"])
`,
  };
  fs.cpSync(join(installBase, "platforms"), join(folder, "platforms"), { recursive: true });
  writeFiles(folder, files);
  const overrides = fs
    .readdirSync(folder)
    .map((name) => `'--override_module=${name}=${join(folder, name)}'`);
  const flags = [
    "--lockfile_mode=off",
    "--incompatible_autoload_externally=",
    `'--registry=file://${folder}'`,
    ...overrides,
  ];
  return flags.map((flag) => `common ${flag}\n`).join("");
}

/** The same for what Bazel 7's own toolchains load. Gives the lines of a WORKSPACE that uses them. */
export function writeWorkspaceStandIns(folder: string): string {
  const stub = (name: string) =>
    `def ${name}(name, **kwargs):\n    native.filegroup(name = name)\n`;
  writeFiles(folder, {
    "bazel_skylib/WORKSPACE": "",
    "bazel_skylib/BUILD": "",
    "bazel_skylib/bzl_library.bzl": stub("bzl_library"),
    "rules_cc/WORKSPACE": "",
    "rules_cc/cc/BUILD": "",
    "rules_cc/cc/defs.bzl": stub("cc_library"),
    "rules_python/WORKSPACE": "",
    "rules_python/python/BUILD": "",
    "rules_python/python/defs.bzl": ["py_binary", "py_library", "py_test"].map(stub).join(""),
  });
  return fs
    .readdirSync(folder)
    .map((name) => `local_repository(name = "${name}", path = "${join(folder, name)}")\n`)
    .join("");
}

function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
  }
}
