export { formatEnumFiles, parseEnumFile } from "./enum-file";
export { enumFilesIn, type EnumLayer, layerEnumValues, loadEnumValues } from "./layers";
export { parseFloatText, parseIntegerText } from "./numbers";
export { type Architecture, ARCHITECTURES, type ConstantText, type EnumValues } from "./values";
