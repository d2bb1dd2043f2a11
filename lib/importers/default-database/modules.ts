import { SYSTEM_MODULE } from "../../symbols/slice";
import type { Facts } from "./facts";
import { type Filed, SYSTEM_FILES } from "./sdk";

export const OBJC_RUNTIME = "Objective-C Runtime";

export const OBJC_RUNTIME_NAMES =
  /^(_?objc|OBJC|class|imp|ivar|method|object|property|protocol|sel)_|^(NSObject|Protocol)$/;

/** libc, Kernel and DriverKit. Of these, only the types that other modules mention are written. */
export const DARWIN = SYSTEM_MODULE;

/** The `Runtime` file is all of /usr/include, and only a name tells which library it belongs to. */
const LIBRARIES: readonly [module: string, names: RegExp][] = [
  ["Dispatch", /^_?(OS_)?dispatch_/i],
  ["XPC", /^_?(OS_)?(xpc|launch)_/i],
  ["os", /^(_?(OS_)?os_|OS_object$)/],
  [OBJC_RUNTIME, OBJC_RUNTIME_NAMES],
];

/** The title of the module that declares a top-level symbol. */
export function moduleOf({ name, file }: Filed, facts: Facts): string {
  if (!SYSTEM_FILES.includes(file)) return file;
  const library = file === "Runtime" ? LIBRARIES.find(([, names]) => names.test(name)) : undefined;
  return library?.[0] ?? facts.modules.get(name)?.[0] ?? DARWIN;
}

export function folderOf(module: string): string {
  return module === OBJC_RUNTIME ? "objectivec" : module.toLowerCase();
}
