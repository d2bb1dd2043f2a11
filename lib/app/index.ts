export { findApp, type App } from "./app";
export type { GoVerb } from "./go-arguments";
export { runGo, type GoContext } from "./go-command";
export { prepareBuild, type BuildRequest, type PreparedBuild } from "./prepare";
export { refreshApp } from "./refresh";
