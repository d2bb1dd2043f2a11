export { coverageMarkdown, coverageText, percent } from "./format";
export { measureCoverage, type Coverage, type Share } from "./measure";
