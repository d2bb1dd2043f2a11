// What the importer makes of the package where the table of facts is silent.
import type { BlobType } from "./blob-types";
import { callable, enumeration, imported, method, smallSdk, struct } from "./testing/small-sdk";
import type { Hint } from "./typings";

describe("enums", () => {
  test.each([
    [enumeration("XYMode", { On: 0, Off: 1 }), "uint32_t", "XYModeOff = 1"],
    [enumeration("XYOrder", { Before: -1, After: 1 }), "int32_t", "XYOrderBefore = -1"],
    [enumeration("XYFlags", { One: 1, All: -1 }), "uint32_t", "XYFlagsAll = 4294967295"],
    [enumeration("XYMask", { Low: 1, High: 2 ** 40 }), "NSUInteger", "XYMaskHigh = 1099511627776"],
    [
      enumeration("XYPolicy", { XYPolicyOwner: 1, WithWatch: 2 }),
      "uint32_t",
      "XYPolicyOwnerWithWatch = 2",
    ],
    [enumeration("xy_reg_t", { X0: 0, PC: 1 }), "uint32_t", "XY_REG_PC = 1"],
    [enumeration("xy_state_t", { xy_up: 0, xy_down: 1 }), "uint32_t", "xy_down = 1"],
  ])("case %#", (source, base, declaration) => {
    const find = imported(smallSdk({ enums: [source] }));
    expect(find(source.name)).toMatchObject({
      Declaration: expect.stringContaining(base),
      Guessed: [expect.stringContaining("width")],
    });
    expect(find(declaration.split(" ")[0]!)?.Declaration).toBe(declaration);
  });

  test("the room in a struct bounds the width", () => {
    const holder = struct(
      "XYPair",
      2,
      [0, "mode", "int64", { enum: "XYMode" }],
      [1, "count", "uint8"],
    );
    const find = imported(
      smallSdk({ enums: [enumeration("XYMode", { On: 0, Off: 1 })], records: [holder] }),
    );
    expect(find("XYMode")?.Declaration).toContain("uint8_t");
    expect(find("XYPair")?.Layout?.Fields[0]?.Declaration).toBe("XYMode mode;");
  });
});

describe("layouts", () => {
  const layout = (...args: Parameters<typeof struct>) =>
    imported(smallSdk({ records: [struct(...args)] }))(args[0])!;

  test("packing is found from the offsets", () => {
    expect(layout("XYPacked", 6, [0, "a", "uint16"], [2, "b", "uint32"]).Layout?.Align).toBe(2);
  });

  test("a pointer with no room is a flexible array", () => {
    const { Layout } = layout(
      "XYList",
      4,
      [0, "count", "uint32"],
      [4, "items", { kind: "pointer", to: { kind: "uint16" } }],
    );
    expect(Layout?.Fields[1]?.Declaration).toBe("uint16_t items[0];");
  });

  test("a size past 64 KiB is put back", () => {
    const items: BlobType = { kind: "array", length: 0x4001, of: { kind: "uint32" } };
    expect(layout("XYHuge", 4, [0, "items", items]).Layout?.Size).toBe(0x10004);
  });

  test("bit fields of unknown width make it opaque", () => {
    expect(layout("XYBits", 4, [0, "a", "uint32"], [0, "b", "uint32"])).toMatchObject({
      Layout: { Size: 4, Align: 4, Fields: [{ Declaration: "uint32_t opaque[1];" }] },
      Guessed: [expect.stringContaining("opaque")],
    });
  });
});

describe("signatures", () => {
  const declare = (...args: Parameters<typeof callable>) => {
    const functions = [
      callable(...args),
      callable("XYImageGetTypeID", "uint64"),
      callable("CFStringGetTypeID", "uint64"),
    ];
    const record = imported(smallSdk({ functions }))(args[0])!;
    return record.Declaration + (record.Guessed ? " ?" : "");
  };
  const arrow = (...hints: Hint[]): Hint => ({
    arrow: { result: { is: "void" }, parameters: hints.map((hint) => ({ name: "p", hint })) },
  });
  const takesInt: BlobType = {
    kind: "function",
    signature: callable("", "void", ["", "int32"]).signature,
  };

  test("the .d.ts file decides between BOOL and a byte", () => {
    expect(
      declare(
        "XYSet",
        "void",
        ["on", "uint8", { is: "boolean" }],
        ["level", "bool", { is: "number" }],
      ),
    ).toBe("extern void XYSet(BOOL on, uint8_t level);");
  });

  test("id in C is a CF type", () => {
    expect(declare("XYImageCreate", "id", ["theString", "id"], ["extra", "id"])).toBe(
      "extern XYImageRef XYImageCreate(CFStringRef theString, CFTypeRef extra); ?",
    );
    expect(declare("XYImageDraw", "void", ["it", "id"])).toBe(
      "extern void XYImageDraw(XYImageRef it); ?",
    );
  });

  test("a char * is const only if it is named as text", () => {
    expect(
      declare(
        "XYRead",
        "void",
        ["path", "cString"],
        ["nameBuffer", "cString"],
        ["data", "cString"],
      ),
    ).toBe("extern void XYRead(const char *path, char *nameBuffer, char *data); ?");
  });

  test.each([
    [arrow({ is: "number" }), "void (*f)(int32_t)"],
    [arrow({ is: "pointer" }, { is: "boolean" }), "void (*f)(void *, BOOL)"],
    [arrow({ is: "number" }, { is: "number" }), "void *f"],
  ])("a function pointer's type is kept only if the .d.ts file agrees (%#)", (hint, text) => {
    expect(declare("XYCall", "void", ["f", takesInt, hint])).toBe(`extern void XYCall(${text}); ?`);
  });

  test("a method that only starts like an initialiser has no known result", () => {
    const members = [
      method("initialValue", "instancetype"),
      method("initWithClass:", "instancetype", ["aClass", "id"]),
    ];
    const find = imported(
      smallSdk({
        classes: [{ kind: "class", name: "XYThing", file: "Kit", protocols: [], members }],
      }),
    );
    expect(find("initialValue")).toMatchObject({
      Declaration: "- (void)initialValue;",
      Guessed: ["the result type is lost"],
    });
    expect(find("initWithClass:")?.Declaration).toBe(
      "- (instancetype)initWithClass:(Class)aClass;",
    );
  });
});
