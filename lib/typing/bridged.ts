/** The classes that the Go runtime knows by name: the root, and those that become Go values. */
export const ROOT_CLASS = "NSObject";
export const PROTOCOL_CLASS = "Protocol";
export const STRING_CLASS = "NSString";
export const DATA_CLASS = "NSData";
export const ARRAY_CLASS = "NSArray";
export const DICTIONARY_CLASS = "NSDictionary";
export const ERROR_CLASS = "NSError";

export const COUNTED_ERROR = "CFErrorRef";

export const BRIDGED_CLASSES: ReadonlySet<string> = new Set([
  ROOT_CLASS,
  STRING_CLASS,
  DATA_CLASS,
  ARRAY_CLASS,
  DICTIONARY_CLASS,
  ERROR_CLASS,
]);
