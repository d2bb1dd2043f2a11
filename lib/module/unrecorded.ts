// Version 0.1.0 kept no record of what it wrote, and Bazel keeps none. Such files are known by their
// banner and their name together, since a user's copy of one has the banner too.
import { closeSync, openSync, readSync } from "node:fs";
import { join, relative } from "node:path";
import { entriesOf, filesUnder } from "../output";
import { isGenerated } from "../print/banner";
import { plainText } from "../support";
import { SOURCE_FOLDERS } from "./sources";

const GENERATED = /^macos\/[^/]+\/(?:[^/]+structs\/)?(?:[^/]+\.gen\.\w+|doc\.go)$/;
const REPORT = /^macos\/[^/]+\.report\.json$/;

/** The hand-written files that 0.1.0 copied into a module. One that has gone since must go there. */
const FIRST_COPIES = new Set(
  Object.entries({
    dispatch: "queue queue_darwin queue_linux",
    "helper/action": "action",
    "internal/bridge": `associate associate_darwin associate_linux bitfield block block_linux class
      collection doc encoding error exception frame function handles library library_linux method
      object proxy runtime_darwin runtime_linux signature string thread_linux variadic`,
    "internal/ffi": `call call_amd64.s call_arm64.s callback callback_amd64.s callback_arm64.s doc
      dwarf_amd64 dwarf_arm64 exception frame library plan stubs unwind`,
    "internal/ffi/abi": "aapcs layout signature sysv",
    macos: "app",
    "macos/appkit": "appkit_custom controls_custom menu_custom stack_view_custom window_custom",
    "macos/corefoundation": "corefoundation_custom",
    "macos/coregraphics": "coregraphics_custom",
    "macos/foundation": "foundation_custom geometry_custom json_custom",
    "macos/webkit": "file_system_custom script_message_custom webkit_custom",
    objc: `block call class codec collection declared define doc failure memory object protocol
      selector userclass`,
  }).flatMap(([folder, names]) =>
    names.split(/\s+/).map((name) => `${folder}/${name}${name.endsWith(".s") ? "" : ".go"}`),
  ),
);

/** Whether we give this path, in a module, to files of ours. */
export function isOurPath(path: string): boolean {
  return GENERATED.test(path) || FIRST_COPIES.has(path);
}

/** The paths of our files in a module with no record, into which we are about to write `files`. */
export function unrecordedFiles(dir: string, files: ReadonlyMap<string, unknown>): string[] {
  return SOURCE_FOLDERS.flatMap((folder) => filesUnder(join(dir, folder)))
    .map((file) => relative(dir, file))
    .filter((path) =>
      // JSON has no comments to hold the banner.
      REPORT.test(path)
        ? /^\{\s*"framework":\s*"\w+",[^]*"symbols":/.test(startOf(join(dir, path)))
        : (isOurPath(path) || files.has(path)) && hasBanner(join(dir, path)),
    );
}

/** Whether a package has been generated into `folder`. */
export function isGeneratedPackage(folder: string): boolean {
  return entriesOf(folder).some(
    ({ name }) => name.endsWith(".gen.go") && hasBanner(join(folder, name)),
  );
}

export function hasBanner(file: string): boolean {
  return isGenerated(startOf(file));
}

function startOf(file: string): string {
  const start = Buffer.alloc(256);
  const descriptor = openSync(file, "r");
  try {
    return plainText(start.toString("utf8", 0, readSync(descriptor, start)));
  } finally {
    closeSync(descriptor);
  }
}
