export { editFramework, formatFramework } from "./format";
export { type Framework, moduleKey, type Reasons, type Registry } from "./framework";
export { parseFramework } from "./parse";
export {
  depsClosure,
  findFramework,
  loadRegistry,
  moduleMap,
  parseRegistry,
  type RegistryFile,
} from "./registry";
