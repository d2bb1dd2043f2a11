export const ARCHITECTURES = ["amd64", "arm64"] as const;

export type Architecture = (typeof ARCHITECTURES)[number];

/** A constant's value as text: only its declaration says whether `1` is a number or a string. */
export interface ConstantText extends Readonly<Record<Architecture, string>> {
  /** It is from the files that come with objcgo, and yields to a value from the user's headers. */
  readonly builtIn?: true;
}

/** One framework's enum data, by C name, with overrides and layers applied. */
export interface EnumValues extends ReadonlyMap<string, ConstantText> {
  /** The file and line that give a name this text, if it came from a file. */
  placeOf?(name: string, text: string): string | undefined;
}
