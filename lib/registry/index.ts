export { editFramework, formatFramework } from "./format";
export { type Framework, moduleKey, type Reasons, type Registry } from "./framework";
export { parseFramework } from "./parse";
export {
  checkRegistry,
  depsClosure,
  findFramework,
  loadRegistry,
  moduleMap,
  parseRegistry,
  readFrameworks,
  type RegistryEntry,
  type RegistryFile,
} from "./registry";
