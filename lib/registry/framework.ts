/** Names, each with the reason it is listed. */
export type Reasons = Readonly<Record<string, string>>;

/** A framework's registry file, checked, with its defaults filled in. */
export interface Framework {
  /** The file's and the Bazel target's name, in lower case: `appkit`. */
  name: string;
  /** Its module's title in the databases: `Core Graphics`. */
  title: string;
  /** The Go package, which also names its enum files and its folder under `macos/`. */
  package: string;
  /** `AppKit/AppKit.h`. */
  header: string;
  /** The shared library to load, by GOOS. For darwin the default follows from the header. */
  libraries: Readonly<Record<string, string>>;
  prefixes: readonly string[];
  /** The frameworks whose packages this one may import, with theirs. */
  deps: readonly string[];
  /** Other modules, or other titles of this one, whose symbols belong to this framework. */
  mergeModules: Reasons;
  /** Unregistered modules whose types may be mentioned. */
  ignoreModules: Reasons;
  /** Members that mention a type of these modules are skipped. */
  skipModules: Reasons;
  /** Types of these modules are abstracted, even if `deps` reaches them. */
  abstractModules: Reasons;
  /** Dependencies that `objcgo imports --fix` left out. It rewrites this list with `deps`. */
  cutDeps: Reasons;
  /** Dependencies that `objcgo imports --fix` must not cut. */
  keepDeps: Reasons;
  /** Types, by C name, that are not generated; nor are the members that mention them. */
  skipTypes: Reasons;
  /** Classes that, with their subclasses, only the main thread may use. */
  mainThreadClasses: Reasons;
  /** Methods of such classes that any thread may call, as `Class.selector`. */
  anyThreadMethods: Reasons;
  /** Constants that differ from system to system, so are read when the program runs. */
  varyingConstants: Reasons;
  /** Constants that the probe leaves alone. */
  ignoreConstants: Reasons;
  /** Further headers that the probe includes. */
  extraIncludes: Reasons;
  /** Further Go names in this package for C types, by Go name. */
  aliases: Readonly<Record<string, { type: string; reason: string }>>;
}

/** Every registered framework, by name, in order of name. */
export type Registry = ReadonlyMap<string, Framework>;

/** The form in which module titles are compared: `Core Graphics` is `CoreGraphics`. */
export function moduleKey(title: string): string {
  return title.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, "");
}
