import { join } from "node:path";

export const ROOT = join(__dirname, "../../../..");
export const PACKAGE_DIR = join(ROOT, "node_modules/@nativescript/macos-node-api");
export const IOS_DIR = join(ROOT, "node_modules/@nativescript/types-ios");
export const FACTS_DIR = join(ROOT, "facts");
