import { quote, sortedBy, UserError } from "../support";
import { stampVersions, universalBinary, withSignature } from "./mach-o";
import { printPlist, type Dictionary } from "./property-list";
import { resourceSeal } from "./resource-seal";
import { adHocSignature } from "./signature";
import { isSystemVersion, packVersion } from "./versions";

/** The oldest macOS that Go's runtime supports. */
export const OLDEST_MACOS = "12.0";

const ICON_FILE = "AppIcon.icns";

/** All that describes an app, but for its code. */
export interface AppDescription {
  /** Of `Name.app`, and of its executable. */
  name: string;
  /** `com.example.name`. */
  identifier: string;
  version: string;
  /** The oldest macOS that it runs on. */
  minimum: string;
  /** An `.icns`, from `iconFrom`. */
  icon?: Buffer | undefined;
  /** By path under `Contents/Resources`. */
  resources?: ReadonlyMap<string, BundleFile> | undefined;
  /** Laid over the keys that we work out. */
  plist?: Dictionary | undefined;
  entitlements?: Dictionary | undefined;
}

export interface AppSpec extends AppDescription {
  /** The macOS SDK that its bindings describe. */
  sdk: string;
  /** A thin executable for each architecture. */
  binaries: readonly Buffer[];
}

export interface BundleFile {
  data: Buffer;
  executable: boolean;
}

/** The files of a signed app, sorted, by path under `Name.app`. */
export function makeApp(spec: AppSpec): Map<string, BundleFile> {
  checkDescription(spec);
  const resources = new Map(spec.resources);
  if (spec.icon) resources.set(ICON_FILE, plain(spec.icon));
  const infoPlist = printPlist(infoOf(spec));
  const seal = resourceSeal(new Map([...resources].map(([path, { data }]) => [path, data])));

  const { identifier, entitlements, minimum } = spec;
  const sdk = packVersion(spec.sdk) < packVersion(minimum) ? minimum : spec.sdk;
  const sealed = { identifier, entitlements, infoPlist, resources: seal };
  const parts = spec.binaries.map((binary) =>
    withSignature(stampVersions(binary, minimum, sdk), (code) => adHocSignature(code, sealed)),
  );

  const files: [string, BundleFile][] = [
    ["Info.plist", plain(infoPlist)],
    ["PkgInfo", plain(Buffer.from("APPL????"))],
    [`MacOS/${spec.name}`, { data: universalBinary(parts), executable: true }],
    ["_CodeSignature/CodeResources", plain(seal)],
    ...[...resources].map(([path, file]): [string, BundleFile] => [`Resources/${path}`, file]),
  ];
  return new Map(sortedBy(files, ([path]) => path).map(([p, file]) => [`Contents/${p}`, file]));
}

function plain(data: Buffer): BundleFile {
  return { data, executable: false };
}

/** The keys that the signature and the executable must agree with. */
function fixedKeys({ name, identifier, minimum }: AppDescription): Dictionary {
  return {
    CFBundleExecutable: name,
    CFBundleIdentifier: identifier,
    LSMinimumSystemVersion: minimum,
  };
}

function infoOf(app: AppDescription): Dictionary {
  return {
    CFBundleInfoDictionaryVersion: "6.0",
    CFBundleName: app.name,
    CFBundlePackageType: "APPL",
    CFBundleShortVersionString: app.version,
    CFBundleSupportedPlatforms: ["MacOSX"],
    CFBundleVersion: app.version,
    NSHighResolutionCapable: true,
    ...(app.icon && { CFBundleIconFile: ICON_FILE }),
    ...app.plist,
    ...fixedKeys(app),
  };
}

/** Finds what is wrong with a description, so that it need not wait for a build. */
export function checkDescription(app: AppDescription): void {
  const demand = (holds: boolean, problem: string): void => {
    if (!holds) throw new UserError(problem);
  };
  demand(
    /^[^./:\\\p{Cc}][^/:\\\p{Cc}]{0,99}$/u.test(app.name),
    `the name ${quote(app.name)} must fit a file: up to 100 characters, no slash, colon or dot first`,
  );
  demand(
    /^[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+$/.test(app.identifier),
    `the identifier ${quote(app.identifier)} must be like com.example.app, of letters, digits and hyphens`,
  );
  demand(
    /^\d+(?:\.\d+){0,2}$/.test(app.version),
    `the version ${quote(app.version)} must be one to three numbers, such as 1.2.0`,
  );
  demand(
    isSystemVersion(app.minimum) && packVersion(app.minimum) >= packVersion(OLDEST_MACOS),
    `the minimum macOS ${quote(app.minimum)} must be a version from ${OLDEST_MACOS} on, which Go needs`,
  );
  demand(
    !(app.icon && app.resources?.has(ICON_FILE)),
    `the resource ${ICON_FILE} would replace the icon; rename it`,
  );
  for (const [key, value] of Object.entries(fixedKeys(app))) {
    const stated = app.plist?.[key] ?? value;
    demand(
      stated === value,
      `the plist's ${key} is ${quote(String(stated))}, and the app's is ${quote(String(value))}; remove the key`,
    );
  }
  printPlist(infoOf(app));
}
