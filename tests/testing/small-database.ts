import type { SymbolRecord } from "../../lib/symbols";
import { moduleRecords } from "../../lib/symbols/testing/records";

// Four frameworks with every kind of link between them: AppKit -> CoreData -> Foundation, WebKit
// -> Foundation, and a type of MapKit, which is not registered, in WebKit.

export const SMALL_REGISTRY: Record<string, object> = {
  foundation: { title: "Foundation", prefixes: ["NS"] },
  coredata: { title: "Core Data", prefixes: ["NS"], deps: ["foundation"] },
  appkit: { title: "AppKit", prefixes: ["NS"], deps: ["coredata"] },
  webkit: {
    title: "WebKit",
    prefixes: ["WK"],
    deps: ["foundation"],
    ignoreModules: { MapKit: "it is not registered" },
  },
};

export function smallRecords({ dateComment = "A point in time." } = {}): SymbolRecord[] {
  return [...foundation(dateComment), ...coreData(), ...appKit(), ...webKit(), ...mapKit()];
}

function foundation(dateComment: string) {
  const { framework, top, member } = moduleRecords("Foundation");
  const date = top("Class", "NSDate", "@interface NSDate : NSObject", { Description: dateComment });
  return [
    framework,
    top("Class", "NSString", "@interface NSString : NSObject"),
    top(
      "Struct",
      "NSRange",
      "typedef struct NSRange { NSUInteger location; NSUInteger length; } NSRange;",
    ),
    date,
    member(date, "timeIntervalSinceNow", "@property (readonly) double timeIntervalSinceNow;"),
  ];
}

function coreData() {
  const { framework, top, member } = moduleRecords("Core Data");
  const store = top("Class", "NSStore", "@interface NSStore : NSObject");
  return [framework, store, member(store, "savedAt", "@property (copy) NSDate *savedAt;")];
}

function appKit() {
  const { framework, top, member } = moduleRecords("AppKit");
  const window = top("Class", "NSWindow", "@interface NSWindow : NSObject");
  const mode = top(
    "Enum",
    "NSOrderingMode",
    "typedef enum NSOrderingMode : NSInteger { ... } NSOrderingMode;",
  );
  return [
    framework,
    top("Struct", "NSInsets", "typedef struct NSInsets { double top; double left; } NSInsets;"),
    mode,
    member(mode, "NSWindowBelow", "NSWindowBelow"),
    window,
    member(window, "title", "@property (copy) NSString *title;"),
    member(window, "store", "@property (retain) NSStore *store;"),
    member(window, "selectRange:", "- (void)selectRange:(NSRange)range;"),
    member(window, "order:", "- (void)order:(NSOrderingMode)mode;"),
  ];
}

function webKit() {
  const { framework, top, member } = moduleRecords("WebKit");
  const page = top("Class", "WKPage", "@interface WKPage : NSObject");
  return [
    framework,
    page,
    member(page, "loadedAt", "@property (readonly) NSDate *loadedAt;"),
    // A struct from outside its deps.
    member(page, "insets", "@property NSInsets insets;"),
    member(page, "map", "@property (retain) MKMap *map;"),
  ];
}

function mapKit() {
  const { framework, top } = moduleRecords("MapKit");
  return [framework, top("Class", "MKMap", "@interface MKMap : NSObject")];
}
