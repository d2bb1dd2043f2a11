const MODULE_LINE = /^([ \t]*module[ \t]+)"?([^\s"]+)"?/m;

export function modulePathOf(goMod: string): string | undefined {
  return MODULE_LINE.exec(goMod)?.[2];
}

export function withModulePath(goMod: string, path: string): string {
  return goMod.replace(MODULE_LINE, (_, keyword: string) => keyword + path);
}

/** Go names a program after the last part of this. */
export function withoutMajorVersion(path: string): string {
  return path.replace(/\/v(?:[2-9]|[1-9]\d+)$/, "");
}

/** The checkout ignores what does not compile until it is generated. In a module, all of it does. */
export function withoutIgnoredFolders(goMod: string): string {
  return goMod.replace(/\n(?:\/\/.*\n)*ignore \([^)]*\)\n/, "");
}

/** The version of each required module. */
export function goRequirements(goMod: string): Map<string, string> {
  const lines = goMod.matchAll(/^(?:require)?[ \t]+(\S+)[ \t]+(v\d\S*)/gm);
  return new Map([...lines].map(([, module = "", version = ""]) => [module, version]));
}
