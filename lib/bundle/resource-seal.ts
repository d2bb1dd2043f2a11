import { createHash } from "node:crypto";
import { printPlist, type Dictionary } from "./property-list";

const TRANSLATIONS = "^Resources/.*\\.lproj/";
const BASE_TRANSLATION = "^Resources/Base\\.lproj/";
const TRANSLATION_VERSION = "^Resources/.*\\.lproj/locversion.plist$";

const RESOURCE_RULES: Dictionary = {
  [TRANSLATIONS]: { optional: true, weight: 1000 },
  [TRANSLATION_VERSION]: { omit: true, weight: 1100 },
  [BASE_TRANSLATION]: { weight: 1010 },
};

/** `codesign`'s own rules for an app. Gatekeeper refuses a bundle with any others. */
const RULES = { ...RESOURCE_RULES, "^Resources/": true, "^version.plist$": true };
const RULES_2 = {
  ...RESOURCE_RULES,
  ".*\\.dSYM($|/)": { weight: 11 },
  "^(.*/)?\\.DS_Store$": { omit: true, weight: 2000 },
  "^(Frameworks|SharedFrameworks|PlugIns|Plug-ins|XPCServices|Helpers|MacOS|Library/(Automator|Spotlight|LoginItems))/":
    { nested: true, weight: 10 },
  "^.*": true,
  "^Info\\.plist$": { omit: true, weight: 20 },
  "^PkgInfo$": { omit: true, weight: 20 },
  "^Resources/": { weight: 20 },
  "^[^/]+$": { nested: true, weight: 10 },
  "^embedded\\.provisionprofile$": { weight: 20 },
  "^version\\.plist$": { weight: 20 },
};

/** `_CodeSignature/CodeResources`: the digest of each file under `Contents/Resources`. */
export function resourceSeal(resources: ReadonlyMap<string, Buffer>): Buffer {
  const files: Record<string, Dictionary | Buffer> = {};
  const files2: Record<string, Dictionary> = {};
  for (const [name, data] of resources) {
    const path = `Resources/${name}`;
    const matches = (rule: string): boolean => new RegExp(rule).test(path);
    if (matches(TRANSLATION_VERSION) || path.endsWith("/.DS_Store")) continue;
    const hash = createHash("sha1").update(data).digest();
    const hash2 = createHash("sha256").update(data).digest();
    const optional = matches(TRANSLATIONS) && !matches(BASE_TRANSLATION);
    files[path] = optional ? { hash, optional } : hash;
    files2[path] = optional ? { hash2, optional } : { hash2 };
  }
  return printPlist({ files, files2, rules: RULES, rules2: RULES_2 });
}
