import { methodName } from "../typing/names";

/** The selectors that the runtime's `objc.Object` already has, by their Go names. */
export const OBJECT_METHODS: ReadonlyMap<string, string> = new Map(
  [
    "autorelease",
    "class",
    "conformsToProtocol:",
    "copy",
    "description",
    "hash",
    "isEqual:",
    "isKindOfClass:",
    "isMemberOfClass:",
    "mutableCopy",
    "performSelector:",
    "performSelector:withObject:",
    "release",
    "respondsToSelector:",
    "retain",
    "retainCount",
  ].map((selector) => [selector, methodName(selector)]),
);

/** Every method of `objc.Object`. */
export const OBJECT_NAMES: ReadonlySet<string> = new Set([
  "Ptr",
  "IsNil",
  ...OBJECT_METHODS.values(),
]);

/** Every method of `objc.Class`, and the field that embeds it. */
export const CLASS_NAMES: ReadonlySet<string> = new Set([
  "Class",
  "CreateInstance",
  "IsNil",
  "Name",
  "Ptr",
  "RespondsToSelector",
  "SuperClass",
]);

/** Names that Go's standard interfaces fix with other signatures, so `go vet` rejects them. */
const STANDARD_NAMES = new Set(
  (
    "GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadRune UnmarshalJSON UnmarshalXML " +
    "UnreadByte UnreadRune WriteByte"
  ).split(" "),
);

export function isStandardName(name: string): boolean {
  return STANDARD_NAMES.has(name);
}
