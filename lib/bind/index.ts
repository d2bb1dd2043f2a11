export { bind } from "./architectures";
export { type BindInput, DEFAULT_IMPORT_PATH } from "./bind";
export { bindStructs } from "./structs-alone";
