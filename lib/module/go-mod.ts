const MODULE_LINE = /^([ \t]*module[ \t]+)"?([^\s"]+)"?/m;

export function modulePathOf(goMod: string): string | undefined {
  return MODULE_LINE.exec(goMod)?.[2];
}

export function withModulePath(goMod: string, path: string): string {
  return goMod.replace(MODULE_LINE, (_, keyword: string) => keyword + path);
}

/** The version of each required module. */
export function goRequirements(goMod: string): Map<string, string> {
  const lines = goMod.matchAll(/^(?:require)?[ \t]+(\S+)[ \t]+(v\d\S*)/gm);
  return new Map([...lines].map(([, module = "", version = ""]) => [module, version]));
}
