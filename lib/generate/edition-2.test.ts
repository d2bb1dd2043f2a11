import { bind, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";
import { describeWith } from "../clang/testing/tools";

const kit = (outline: string, edition: 1 | 2 = 2) => textOf(bind({ kit: outline }, edition).kit);

describe("Core Foundation types", () => {
  const outline = `
    typedef struct __XYText *XYTextRef;
    typedef struct __XYText *XYMutableTextRef;
    typedef struct __XYBuffer *XYBufferRef;
    typedef XYBufferRef XYPixelsRef;
    typedef XYBufferRef XYSurfaceRef;
    typedef struct XYScanner *XYScannerRef;
    typedef struct XYLabel { XYTextRef text; NSURL *link; } XYLabel;
    unsigned long XYTextGetTypeID(void);
    unsigned long XYPixelsGetTypeID(void);
    unsigned long XYSurfaceGetTypeID(void);
    void XYTextAppend(XYMutableTextRef text, CFTypeRef any);
    void XYBufferCreate(XYPixelsRef *made);
    extern const XYTextRef kXYEmpty;`;

  test.each([
    'type TextRef struct {\n\tobjc.Object `cf:"XYTextGetTypeID"`',
    "type MutableTextRef = TextRef",
    'type BufferRef struct {\n\tobjc.Object `cf:"XYPixelsGetTypeID,XYSurfaceGetTypeID"`',
    "type PixelsRef = BufferRef",
    "type ScannerRef unsafe.Pointer",
    "func TextAppend(text MutableTextRef, any_ objc.IObject)",
    "Text unsafe.Pointer\n\tLink unsafe.Pointer",
    "func BufferCreate(made *PixelsRef)",
    "return TextRefFrom(*(*unsafe.Pointer)(sym_kXYEmpty.Address()))",
  ])("edition 2 has %j", (go) => expect(kit(outline)).toContain(go));

  test("edition 1 keeps them as pointers", () => {
    expect(kit(outline, 1)).toContain("type TextRef unsafe.Pointer");
  });
});

const OS_OBJECTS = {
  net: {
    prefixes: ["xy_"],
    outline: `
      @protocol OS_xy_link <NSObject>
      @protocol OS_xy_wire <OS_xy_link>
      @protocol OS_dispatch_queue <NSObject>
      typedef NSObject<OS_xy_link> *xy_link_t;
      typedef NSObject<OS_xy_wire> *xy_wire_t;
      typedef NSObject<OS_dispatch_queue> *dispatch_queue_t;
      typedef xy_link_t xy_line_t;
      typedef NSObject<XYLink> *xy_other_t;
      xy_wire_t xy_wire_create(xy_line_t line, xy_other_t other) NS_RETURNS_RETAINED;
      dispatch_queue_t xy_swap_queue(dispatch_queue_t queue);
      void xy_release(xy_link_t link);`,
  },
  kit: `
    @interface XYHub : NSObject
      - (xy_line_t)join:(NSArray<xy_wire_t> *)wires then:(void (^)(NSObject<OS_xy_link> *))block;
      - (dispatch_queue_t)queue;`,
};

describe("OS objects", () => {
  const { net, kit } = bind(OS_OBJECTS, 2);

  test.each([
    'type Link struct {\n\tobjc.Object `protocol:"OS_xy_link"`',
    'type Wire struct {\n\tLink `protocol:"OS_xy_wire"`',
    "type Line = Link",
    "func WireCreate(line Line, other objc.IObject) Wire",
    "func SwapQueue(queue objc.Handle) DispatchQueue",
    'Name: "xy_wire_create", Signature: "! +o o @"',
    'Name: "xy_release", Signature: "! v +o"',
  ])("edition 2 has %j", (go) => expect(textOf(net)).toContain(go));

  test("a framework needs no dep to have them, and emits the same leaf package", () => {
    expect(textOf(kit)).toContain(
      "JoinThen(wires []netstructs.Wire, block func(arg0 netstructs.Link)) netstructs.Line",
    );
    expect(textOf(kit)).toContain("Queue() objc.Object");
    const path = "netstructs/structs.gen.go";
    expect([...kit.foreignLeaves]).toEqual([[`net/${path}`, net.files.get(path)]]);
  });

  test("edition 1 keeps them as any object", () => {
    expect(textOf(bind(OS_OBJECTS).net)).toContain(
      "func WireCreate(line objc.IObject, other objc.IObject) objc.Object",
    );
  });

  test("protocols that adopt each other give types that do not", () => {
    const outline = OS_OBJECTS.net.outline.replace("link <NSObject>", "link <OS_xy_wire>");
    expect(
      textOf(bind({ kit: outline }, 2).kit).match(/\tobjc\.Object `protocol:"OS_xy_(link|wire)"/g),
    ).toHaveLength(
      // One for each protocol's own wrapper, and one for the type that embeds no other.
      3,
    );
  });
});

const MAPS = `
    @protocol XYKey
    @interface XYHub : NSObject
      @property NSDictionary<NSURL *, NSString *> *byLink;
      @property NSDictionary<NSData *, NSURL *> *byData;
      @property NSDictionary<id<XYKey>, NSURL *> *byKey;
      @property NSDictionary<id, NSURL *> *byAnything;
    typedef uint8_t XYPixel[4];
    typedef char XYName[16];
    typedef simd_float4 XYLanes;
    XYLanes XYPaint(XYPixel colour, XYName name, uint8_t rest[4]);`;

test.each([
  ["ByLink() map[base.URL]string", "ByLink() base.Dictionary"],
  ["SetByData(value map[base.Data]base.IURL)", "SetByData(value base.IDictionary)"],
  ["SetByKey(value map[KeyObject]base.IURL)", "SetByKey(value base.IDictionary)"],
  ["ByAnything() base.Dictionary", "ByAnything() base.Dictionary"],
  [
    "Paint(colour *Pixel, name *byte, rest *uint8) Lanes",
    "Paint(colour *uint8, name *byte, rest *uint8) [4]float32",
  ],
])("edition 2 has %s", (second, first) => {
  expect(kit(MAPS)).toContain(second);
  expect(kit(MAPS, 1)).toContain(first);
});

describeWith(["go"], "those types", () => {
  test("are sound Go", () => {
    expectSoundGo(moduleOf(bind({ ...OS_OBJECTS, maps: MAPS }, 2), {}, 2));
  }, 900_000);
});

test.each([
  ["NSURL **link", "link *base.URL", "^o"],
  ["NSURL **address, int length", "address *base.URL, length int32", "^o i32"],
  ["NSArray **items", "items *base.Array", "^o"],
  ["NSURL **links, NSRange range", "links []base.URL, range_ base.Range", "[o {"],
  ["NSURL *const *first", "first []base.URL", "[o"],
  ["id things[]", "things []objc.Object", "[o"],
  ["id *objects", "objects []objc.Object", "[o"],
  ["NSURL ***deep", "deep **unsafe.Pointer", "p"],
])("the C parameters (%s) are (%s)", (c, go, words) => {
  const text = kit(`void XYFill(${c});`);
  expect(text).toContain(`func Fill(${go})`);
  expect(text).toContain(`Signature: "! v ${words}`);
});

test("a proxy is dropped by a remover, and kept by the process for a C function", () => {
  const text = kit(`
    @protocol XYObserver
    void XYSetObserver(id<XYObserver> observer);
    void XYRemoveObserver(id<XYObserver> observer);
    @interface XYHub : NSObject
      - (void)removeObserver:(id<XYObserver>)observer;
      - (void)setTarget:(id)target;`);
  expect(text).toContain('bridge.Keep(bridge.Process(), c0, "XYSetObserver")');
  expect(text).toContain("bridge.Drop(bridge.Process(), c0)");
  expect(text).toContain("bridge.Drop(h.Ptr(), c0)");
  expect(text).toContain(
    'bridge.Keep(h.Ptr(), c0, "setTarget:")\n\truntime.KeepAlive(h)\n\truntime.KeepAlive(target_)',
  );
});

test("a protocol's wrapper takes a C array, which Go is never asked to receive", () => {
  const text = kit(`
    @protocol XYEncoder
      //= {"Optional": false}
      - (void)useLinks:(NSURL *const *)links count:(NSUInteger)count;`);
  expect(text).toContain("EncoderObject) UseLinksCount(links []base.URL, count uint)");
  expect(text).toContain("EncoderObject) HasUseLinksCount() bool");
  expect(text).not.toContain("frame.Arg");
});

test("the form that takes any object has DarwinKit's name too", () => {
  const outline = `
    @protocol XYObserver
    @interface XYHub : NSObject
      - (void)setObserver:(id<XYObserver>)observer tag:(int)tag;`;
  const forms = (text: string) => [...text.matchAll(/Hub\) (Set\w+)/g)].map(([, name]) => name);
  const released = ["SetObserverTag", "SetObserverTagObject"];
  expect(forms(kit(outline, 1))).toEqual(released);
  expect(forms(kit(outline))).toEqual([...released, "SetObserverObjectTag"]);
});
