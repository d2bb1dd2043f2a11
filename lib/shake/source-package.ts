/** A Go package of a program: the user's, a dependency, the runtime or a generated one. */
export interface SourcePackage {
  importPath: string;
  /** Base names. Tests belong here only if they are to be built. */
  files: readonly string[];
  read(file: string): string;
  /** With it, the megabytes of a generated file are not decoded. */
  bytes?(file: string): Buffer;
  /** In bytes. With it, an edit is noticed even in a generated file that shaking has no use for. */
  size?(file: string): number;
}

/** Why a program has to be built with whole packages. */
export class CannotShake extends Error {}
