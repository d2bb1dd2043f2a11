// Khronos's registry of OpenGL, whose constants are all macros and so are not in the package.
import { readText, UserError } from "../../../support";

/** A version of the API, or an extension. */
export interface GlFeature {
  commands: string[];
  constants: [name: string, value: bigint][];
}

export function readGlRegistry(file: string): GlFeature[] {
  const features = parseGlRegistry(readText(file));
  if (features.length > 0) return features;
  throw new UserError(`${file} has no <feature>; give --gl-registry Khronos's gl.xml`);
}

/** Desktop OpenGL alone: a few names have another value in OpenGL ES. */
export function parseGlRegistry(xml: string): GlFeature[] {
  const values = new Map<string, bigint>();
  for (const tag of tagsIn(xml, "enum")) {
    const value = attribute(tag, "value");
    if (/^(?:0x[\da-f]+|-?\d+)$/i.test(value) && isDesktop(tag))
      values.set(attribute(tag, "name"), BigInt(value));
  }
  return elementsIn(xml, "feature|extension").map((feature) => {
    const required = elementsIn(feature, "require").join("");
    const names = (kind: string): string[] =>
      tagsIn(required, kind).map((tag) => attribute(tag, "name"));
    return {
      commands: names("command"),
      constants: names("enum").flatMap((name) => {
        const value = values.get(name);
        return value === undefined ? [] : [[name, value]];
      }),
    };
  });
}

function elementsIn(xml: string, names: string): string[] {
  const pattern = new RegExp(`(<(${names})\\b[^>]*(?<!/)>)([^]*?)</\\2>`, "g");
  return [...xml.matchAll(pattern)].flatMap(([, tag = "", , body = ""]) =>
    isDesktop(tag) ? body : [],
  );
}

function tagsIn(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<${name} [^>]*>`, "g")) ?? [];
}

function isDesktop(tag: string): boolean {
  return (attribute(tag, "api") || attribute(tag, "supported") || "gl").split("|").includes("gl");
}

function attribute(tag: string, name: string): string {
  return new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "";
}
