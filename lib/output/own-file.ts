// An output of one file needs no record if the file itself shows whose it is.
import { dirname } from "node:path";
import { writeFileAtomic } from "../support";
import { contentAt, removeLeftoversBeside } from "./disk";
import { withLock } from "./lock";
import { conflictError, type OutputOptions } from "./output";

export interface OwnFileOptions extends Omit<OutputOptions, "name"> {
  /** Whether this is a file as we write it, unchanged. */
  isOurs: (content: Buffer) => boolean;
}

/** Refuses now what `writeOwnFile` would, for a command that has long work to do first. */
export function checkOwnFile(file: string, { force, isOurs }: OwnFileOptions): void {
  const old = force ? undefined : contentAt(file);
  // An empty file, as `mktemp` makes, has nothing to lose.
  if (old?.length && !isOurs(old)) {
    throw conflictError([`${file} was not written by objcgo, or was edited since`]);
  }
}

export function writeOwnFile(
  file: string,
  data: string | Uint8Array,
  options: OwnFileOptions,
): Promise<void> {
  return withLock(dirname(file), options.note, () => {
    checkOwnFile(file, options);
    removeLeftoversBeside([file]);
    writeFileAtomic(file, data);
  });
}
