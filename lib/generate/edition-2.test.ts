import { bind, textOf } from "./testing/bindings";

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
    extern const XYTextRef kXYEmpty;`;

  test.each([
    'type TextRef struct {\n\tobjc.Object `cf:"XYTextGetTypeID"`',
    "type MutableTextRef = TextRef",
    'type BufferRef struct {\n\tobjc.Object `cf:"XYPixelsGetTypeID,XYSurfaceGetTypeID"`',
    "type PixelsRef = BufferRef",
    "type ScannerRef unsafe.Pointer",
    "func TextAppend(text MutableTextRef, any_ objc.IObject)",
    "Text unsafe.Pointer\n\tLink unsafe.Pointer",
    "return TextRefFrom(*(*unsafe.Pointer)(sym_kXYEmpty.Address()))",
  ])("edition 2 has %j", (go) => expect(kit(outline)).toContain(go));

  test("edition 1 keeps them as pointers", () => {
    expect(kit(outline, 1)).toContain("type TextRef unsafe.Pointer");
  });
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
