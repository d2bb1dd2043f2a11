import { bind, textOf } from "./testing/bindings";

const text = textOf(
  bind({
    kit: `
      typedef struct XYPair { int a; int b; } XYPair;
      @protocol XYSource
        //= {"Optional": false}
        - (NSString *)title;
        //= {"Optional": false}
        - (NSString *)copyTitle;
        //= {"Optional": false}
        - (void (^)(void))handler;
      @interface XYBox : NSObject
        - (NSString *)name;
        - (NSString *)copyName;
        - (NSArray *)copyItems;
        - (NSDictionary<NSString *, id> *)copyTable;
        - (NSURL *)copyLink;
        - (void)lend:(NSString *)text;
        - (void)give:(__attribute__((ns_consumed)) NSString *)text;
        - (void)setSource:(id<XYSource>)source;
        - (void)addSource:(id<XYSource>)source;
        - (void)setNames:(NSArray<NSString *> *)names links:(NSArray<NSURL *> *)links;
        - (BOOL)save:(NSError **)error;
        - (int8_t)small:(NSError **)error;
        - (NSInteger)write:(NSError **)error;
        - (NSUInteger)count:(NSError **)error;
        - (__int128)wide:(NSError **)error;
        - (double)ratio:(NSError **)error;
        - (XYPair)pair:(NSError **)error;
        - (NSURL *)link:(NSError **)error;
        - (NSString *)text:(NSError **)error;
        - (void *)bytes:(NSError **)error;`,
  }).kit,
);

const bodyOf = (name: string) => new RegExp(`[) ] ?${name}\\(.*\\{\\n([^]*?)\\n}`).exec(text)![1];

test.each([
  ["Name", undefined],
  ["CopyName", "Release"],
  ["CopyItems", "Autorelease"],
  ["CopyTable", "Autorelease"],
  ["CopyLink", undefined],
])("the result of %s is given up by %s", (name, release) => {
  expect(/defer bridge\.(\w+)\(result\)/.exec(bodyOf(name))?.[1]).toBe(release);
});

test("a temporary is released after the call, unless the callee consumes it", () => {
  expect(text).toContain('Selector: "lend:", Signature: "v t"');
  expect(text).toContain('Selector: "give:", Signature: "v @"');
});

test("a proxy passes to its keeper, in a slot of its own if a setter took it", () => {
  expect(bodyOf("SetSource")).toMatch(
    /defer bridge.Release\(c0\)[^]*Send[^]*Keep\(b.Ptr\(\), c0, "setSource:"\)/,
  );
  expect(bodyOf("AddSource")).toContain('Keep(b.Ptr(), c0, "")');
});

test("a collection is handed each element with one reference", () => {
  expect(bodyOf("toC_string")).toMatch(/^\treturn bridge.NewString\(/);
  expect(bodyOf("toC_IURL")).toBe("\treturn bridge.NewReference(value)");
});

test("what Go returns to Objective-C is autoreleased, unless the caller will own it", () => {
  expect(text).toContain("= bridge.Autorelease(bridge.NewString(impl.(PSource).Title()))");
  expect(text).toContain("= bridge.NewString(impl.(PSource).CopyTitle())");
  expect(text).toContain("= bridge.AutoreleaseBlock(toC_func(impl.(PSource).Handler()))");
});

test.each([
  ["TrySave", "!result"],
  ["TrySmall", "result <= 0 && failure != nil"],
  ["TryWrite", "result <= 0 && failure != nil"],
  ["TryCount", "result == 0 && failure != nil"],
  ["TryWide", "failure != nil"],
  ["TryRatio", "failure != nil"],
  ["TryPair", "failure != nil"],
  ["TryLink", "result.IsNil()"],
  ["TryText", "result == nil"],
  ["TryBytes", "result == nil"],
])("%s fails when %s", (name, condition) => {
  expect(/\tif (.*) \{/.exec(bodyOf(name))?.[1]).toBe(condition);
});
