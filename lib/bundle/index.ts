export { checkDescription, makeApp, OLDEST_MACOS } from "./app";
export type { AppDescription, AppSpec, BundleFile } from "./app";
export { describeApp, type AppOptions } from "./describe";
export { forDistribution } from "./distribute";
export { iconFrom } from "./icon";
export { appWarnings, unbundledWarnings, type ApiUse } from "./needs";
export { parsePlist } from "./property-list";
export { readResources } from "./resources";
export { zipApp } from "./zip";
