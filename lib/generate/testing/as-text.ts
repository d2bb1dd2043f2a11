import { generate, type Generated as Printed, type GenerateInput } from "..";

export type Generated = Omit<Printed, "files" | "foreignLeaves"> &
  Record<"files" | "foreignLeaves", Map<string, string>>;

export function generateAsText(input: GenerateInput): Generated {
  const { files, foreignLeaves, ...rest } = generate(input);
  const decoded = (all: typeof files) => new Map([...all].map(([path, it]) => [path, `${it}`]));
  return { files: decoded(files), foreignLeaves: decoded(foreignLeaves), ...rest };
}
