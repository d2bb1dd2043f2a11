const FOUNDATION = `
#if __OBJC_BOOL_IS_BOOL
typedef _Bool BOOL;
#else
typedef signed char BOOL;
#endif
typedef long NSInteger;
typedef unsigned long NSUInteger;
typedef const struct __CFString *CFStringRef;
#define CFSTR(text) ((CFStringRef)__builtin___CFStringMakeConstantString("" text ""))
@protocol NSObject
@end
__attribute__((objc_root_class)) @interface NSObject <NSObject>
+ (instancetype)new;
- (instancetype)init;
@end
@interface NSString : NSObject
@end
@interface NSArray<__covariant ObjectType> : NSObject
@end
@interface NSDictionary<__covariant KeyType, __covariant ObjectType> : NSObject
@end
`;

/**
 * The files of an SDK with a little of Foundation. `Kit/a.h` is a header of Kit, `Kit/Sub/a.h` one
 * of its subframework Sub, and `Kit/Kit.tbd` its stub. What starts with `usr/` stays where it is.
 */
export function sdkFiles(files: Record<string, string>): Record<string, string> {
  const all = Object.entries({ "Foundation/Foundation.h": FOUNDATION, ...files });
  return Object.fromEntries(all.map(([path, text]) => [placeOf(path), text]));
}

function placeOf(path: string): string {
  if (path.startsWith("usr/")) return path;
  const bundles = path.split("/");
  const file = bundles.pop()!;
  const folder = bundles.map((name) => `Frameworks/${name}.framework`).join("/");
  return `System/Library/${folder}/${file.endsWith(".h") ? "Headers/" : ""}${file}`;
}

/** A `.tbd` of version 4, from lists of symbols by lists of targets. */
export function textStub(exports: Record<string, string>): string {
  const sections = Object.entries(exports).map(
    ([targets, symbols]) =>
      `  - targets:         [ ${targets} ]\n    symbols:         [ ${symbols} ]\n`,
  );
  return `--- !tapi-tbd\ntbd-version: 4\ntargets: [ x86_64-macos, arm64e-macos ]\nexports:\n${sections.join("")}...\n`;
}
