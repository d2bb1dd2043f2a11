export { editFramework, formatFramework } from "./format";
export { type Framework, moduleKey, type Reasons, type Registry } from "./framework";
export { parseFramework } from "./parse";
export {
  checkRegistry,
  depsClosure,
  findFramework,
  loadRegistry,
  moduleMap,
  readFrameworks,
  type RegistryEntry,
} from "./registry";
