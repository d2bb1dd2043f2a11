export { coverageMarkdown, coverageText, percent } from "./format";
export { measureCoverage, type Coverage } from "./measure";
