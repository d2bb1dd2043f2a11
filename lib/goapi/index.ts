export * from "./code";
export * from "./declarations";
export * from "./report";
export * from "./type-ref";
export * from "./uses";
