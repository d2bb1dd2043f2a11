export { contentAt, entriesOf, filesUnder } from "./disk";
export {
  type Changes,
  type Content,
  type Output,
  type OutputOptions,
  type Plan,
  withOutput,
  writeOutput,
} from "./output";
export { damagedRecord, recordPath } from "./record";
export { removeOurs } from "./remove";
export { editFiles, type Edits } from "./edits";
export { checkOwnFile, writeOwnFile } from "./own-file";
