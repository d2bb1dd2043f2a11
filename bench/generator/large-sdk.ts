import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PRELUDE = `
typedef long NSInteger;
typedef unsigned long NSUInteger;
typedef int OSStatus;
#if __OBJC_BOOL_IS_BOOL
typedef _Bool BOOL;
#else
typedef signed char BOOL;
#endif
#define SINCE(os, version) __attribute__((availability(os, introduced = version)))
#define API_AVAILABLE(mac, phone) SINCE(macos, mac) SINCE(ios, phone) SINCE(tvos, phone)
#define NS_ENUM(type, name) enum name : type name; enum name : type
#define NS_ASSUME_NONNULL_BEGIN _Pragma("clang assume_nonnull begin")
#define NS_ASSUME_NONNULL_END _Pragma("clang assume_nonnull end")
__attribute__((objc_root_class)) @interface NSObject
@end
@class NSString, NSError;
@interface NSArray<__covariant ObjectType> : NSObject
@end
`;

/** How many headers each has. As in Apple's SDK, a few are large, and the others import those. */
const SIZES = [170, 280, 60, 60, 60, ...Array<number>(28).fill(24)];

/** Writes an SDK in Apple's style, with 33 frameworks of about 100,000 symbols in all. */
export function writeLargeSdk(sdk: string): void {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(sdk, path)), { recursive: true });
    writeFileSync(join(sdk, path), text);
  };
  write("usr/include/base.h", PRELUDE);
  for (const [i, size] of SIZES.entries()) {
    const title = `Kit${i}`;
    const folder = `System/Library/Frameworks/${title}.framework`;
    const names = Array.from({ length: size }, (_, n) => `K${i}Thing${n}`);
    const bases = i === 0 ? [] : i % 2 === 1 ? ["Kit0"] : ["Kit0", "Kit1"];
    const imports = [
      "base.h",
      ...bases.map((base) => `${base}/${base}.h`),
      ...names.map((name) => `${title}/${name}.h`),
    ];
    write(`${folder}/Headers/${title}.h`, imports.map((path) => `#import <${path}>\n`).join(""));
    for (const [n, name] of names.entries()) write(`${folder}/Headers/${name}.h`, header(name, n));
    const symbols = names.flatMap((name) => several(5, (k) => `_${name}Do${k}, _${name}Key${k}`));
    write(
      `${folder}/${title}.tbd`,
      "--- !tapi-tbd\ntbd-version: 4\ntargets: [ x86_64-macos, arm64e-macos ]\nexports:\n" +
        `  - targets: [ x86_64-macos, arm64e-macos ]\n    symbols: [ ${symbols.join(",\n")} ]\n...\n`,
    );
  }
}

function several(count: number, make: (k: number) => string): string[] {
  return Array.from({ length: count }, (_, k) => make(k));
}

function header(name: string, n: number): string {
  const since = (k: number): string => (k % 3 === 0 ? ` API_AVAILABLE(10.${k % 15}, 9.0)` : "");
  // A few selectors are common to all classes.
  const own = (k: number): string => (k === 1 ? "" : `Of${name}`);
  const comment = (what: string): string =>
    `/*!\n @abstract Does the work of ${what}.\n @discussion It may be called more than once, and ` +
    `has no effect\n after the first time unless the options have changed.\n @param options How.\n */`;
  return [
    "#import <base.h>",
    "NS_ASSUME_NONNULL_BEGIN",
    `typedef NS_ENUM(NSInteger, ${name}Mode) {`,
    ...several(14, (k) => `  ${name}Mode${k}${since(k)} = 1 << ${k}, // Case ${k}.`),
    "};",
    `typedef struct { double x, y; ${n % 40 === 0 ? "long double" : "int"} z; } ${name}Place;`,
    ...several(4, (k) => `#define k${name}Limit${k} ${k > 0 ? k : `(${name}Mode3 + 1)`}`),
    ...several(5, (k) => `/// A key.\nextern NSString *const ${name}Key${k}${since(k)};`),
    ...several(
      5,
      (k) => `${comment(name)}\nOSStatus ${name}Do${k}(${name}Place *options)${since(k)};`,
    ),
    `static inline double ${name}Sum(${name}Place place) { return place.x + place.y; }`,
    `${comment(name)}\nAPI_AVAILABLE(10.9, 7.0)\n@interface ${name} : NSObject`,
    ...several(
      16,
      (k) =>
        `/// A part.\n@property (copy, nullable) NSArray<NSString *> *part${k}${own(k)}${since(k)};`,
    ),
    ...several(
      26,
      (k) =>
        `${comment(`step ${k}`)}\n- (BOOL)step${k}${own(k)}:(${k === 1 ? "NSInteger" : `${name}Mode`})options then:` +
        `(${k % 4 === 0 ? "void (^)(NSError *_Nullable error)" : "id"})next${since(k)};`,
    ),
    "@end",
    "NS_ASSUME_NONNULL_END\n",
  ].join("\n");
}
