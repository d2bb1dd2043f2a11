import type { FileWindow } from "./file-window";

const UNPACK = "unpack it and give the folder, or pack that as a zip";

/** Tried in order on the file's first bytes, read as Latin-1. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^$/, "it is empty (0 bytes), not a zip; download or copy it again"],
  [
    /^\W*version https:\/\/(?:git-lfs|hawser)/,
    "it is a Git LFS pointer, not the zip itself; fetch the zip with `git lfs pull`",
  ],
  [
    /^[^\w<]*<(?:!--|!doctype html|html|head|body|meta|title|script|\?xml[^]*<html)/i,
    "it is an HTML page, not a zip; download it again from the link to the file itself",
  ],
  [/^[^\w<]*<(?:\?xml|\w+>)/, "it is XML, perhaps a server's error, not a zip; download it again"],
  [/^[^\w[{]*[[{]\s*["[\]{}]/, "it is JSON, not a zip; give the zip, or the folder of records"],
  // eslint-disable-next-line no-control-regex -- gzip's magic number
  [/^\x1f\x8b/, `it is a gzip file, not a zip; ${UNPACK}`],
  [/^[^]{257}ustar/, `it is a tar archive, not a zip; ${UNPACK}`],
  [/^(?:7z\xbc\xaf|Rar!|\xfd7zXZ|BZh\d|\(\xb5\/\xfd)/, `it is an archive but not a zip; ${UNPACK}`],
];

/** Says what a file is, given yauzl's `complaint` that it cannot find a zip's directory in it. */
export function diagnoseZip(file: FileWindow, complaint: string): string {
  const head = file.read(0, 1024).toString("latin1");
  if (!head.startsWith("PK")) {
    return LOOKALIKES.find(([pattern]) => pattern.test(head))?.[1] ?? "it is not a zip file";
  }
  const commentLengths = /Expected: (\d+)\. Found: (\d+)/.exec(complaint);
  if (commentLengths && Number(commentLengths[1]) > Number(commentLengths[2])) {
    return "the zip is damaged: there are stray bytes after its end; download or copy it again";
  }
  return commentLengths || complaint.includes("truncated")
    ? `the zip is truncated: it stops after ${file.size} bytes, before its directory ends; ` +
        "download or copy it again"
    : `the zip is damaged (${complaint}); download or copy it again`;
}
