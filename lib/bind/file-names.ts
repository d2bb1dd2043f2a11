import { freeName } from "../typing/names";

/** Endings that would make Go build a file for just one system or architecture, or as a test. */
const SPECIAL_ENDINGS = new Set(
  (
    "test aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd " +
    "plan9 solaris wasip1 windows zos 386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips " +
    "mipsle mips64 mips64le mips64p32 mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x " +
    "sparc sparc64 wasm"
  ).split(" "),
);

/** The files that hold all of a kind of declaration. */
const SHARED_FILES = [
  "aliastypes",
  "constants",
  "conversions",
  "descriptors",
  "doc",
  "enumtypes",
  "functions",
  "structs",
  "variables",
] as const;

/** Windows keeps these for devices, so Go refuses a published module that has such a file. */
const DEVICE = /^(?:aux|con|nul|prn|com\d|lpt\d)$/;

/** Leaves room, in the 255 bytes that file systems allow, for what is added to a stem. */
const LONGEST_STEM = 180;

/** Hands out file stems that differ even on a file system that ignores case. */
export class FileNames {
  private readonly taken = new Set<string>(SHARED_FILES);

  /** `URLSession` is `url_session`. */
  claim(goName: string, suffix = ""): string {
    const words = goName.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_");
    const stem = freeName(
      words.toLowerCase().slice(0, LONGEST_STEM) + suffix,
      (name) => this.taken.has(name) || hasSpecialEnding(name) || DEVICE.test(name),
    );
    this.taken.add(stem);
    return stem;
  }
}

function hasSpecialEnding(stem: string): boolean {
  const last = stem.lastIndexOf("_");
  return last >= 0 && SPECIAL_ENDINGS.has(stem.slice(last + 1));
}
