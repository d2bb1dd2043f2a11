import { readFileSync } from "node:fs";
import { withoutMajorVersion } from "../module/go-mod";
import { fileError } from "../support";
import { checkDescription, OLDEST_MACOS, type AppDescription } from "./app";
import { iconFrom } from "./icon";
import { parsePlist } from "./property-list";
import { readResources } from "./resources";

/** What a user says of an app. Files are given by path. */
export interface AppOptions {
  name?: string | undefined;
  id?: string | undefined;
  appVersion?: string | undefined;
  minMacos?: string | undefined;
  icon?: string | undefined;
  resource?: readonly string[] | undefined;
  plist?: string | undefined;
  entitlements?: string | undefined;
}

/** Reads and checks it all. What is not said comes from the plist, or else from the import path. */
export function describeApp(options: AppOptions, importPath: string): AppDescription {
  const plist = read(options.plist, parsePlist);
  const stated = (key: string): string | undefined =>
    typeof plist?.[key] === "string" ? plist[key] : undefined;
  const path = withoutMajorVersion(importPath).split("/");
  const description: AppDescription = {
    name: options.name ?? stated("CFBundleExecutable") ?? capitalised(path.at(-1) ?? ""),
    identifier: options.id ?? stated("CFBundleIdentifier") ?? identifierOf(path),
    version: options.appVersion ?? stated("CFBundleShortVersionString") ?? "1.0",
    minimum: options.minMacos ?? stated("LSMinimumSystemVersion") ?? OLDEST_MACOS,
    icon: read(options.icon, iconFrom),
    resources: readResources(options.resource ?? []),
    plist: {
      ...plist,
      ...(options.appVersion && { CFBundleShortVersionString: options.appVersion }),
    },
    entitlements: read(options.entitlements, parsePlist),
  };
  checkDescription(description);
  return description;
}

function read<T>(file: string | undefined, as: (bytes: Buffer, file: string) => T): T | undefined {
  if (file === undefined) return undefined;
  try {
    return as(readFileSync(file), file);
  } catch (error) {
    throw fileError(error, "read", file);
  }
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `example.com/my_app` gives `com.example.my-app`. */
function identifierOf([host = "", ...rest]: string[]): string {
  const domain = host.includes(".") ? host.split(".").reverse() : ["local", host];
  return [...domain, ...rest].map((part) => part.replace(/[^A-Za-z0-9-]/g, "-")).join(".");
}
