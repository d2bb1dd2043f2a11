import { bind, type Fixture, textOf } from "./testing/bindings";

const OUTLINE = `
  @interface XYContent : NSObject
    //= {"Platforms": [{"Name": "macOS", "IntroducedAt": "12.3", "DeprecatedAt": "15.0"}]}
    @property (getter=isLive) BOOL live;
    //= {"Guessed": ["the width is not recorded"]}
    - (instancetype)initWithCount:(int)count;
    - (id)copyItem:(NSError **)error;
  @interface XYWindowContent : XYContent
  typedef struct XYOpaque *XYOpaqueRef;
  XYOpaqueRef XYCreateOpaque(void);
  //= {"Retired": "Use XYCreateOpaque"}
  void XYNever(void);`;

/** The paragraphs of the comment that starts with `name`. */
function commentOf(name: string, edition: 1 | 2 = 1, fixture: Partial<Fixture> = {}) {
  const text = textOf(bind({ kit: { outline: OUTLINE, ...fixture } }, edition).kit);
  const comment = new RegExp(`^// ${name} .*\\n(?://(?!go:).*\\n)*`, "m").exec(text)![0];
  return comment.split("\n").flatMap((line) => line.slice(3) || []);
}

const CLASS_PAGE = "See https://developer.apple.com/documentation/kit/0000?language=objc.";

test.each([1, 2] as const)(
  "in edition %i, a comment has the declaration, the versions and a link",
  (edition) => {
    const facts = [
      "@property (getter=isLive) BOOL live;",
      "Available since macOS 12.3.",
      CLASS_PAGE,
      "Deprecated: Apple deprecated it in macOS 15.0.",
    ];
    expect(commentOf("IsLive", edition)).toEqual([
      "IsLive returns the property XYContent.live.",
      ...facts,
    ]);
    expect(commentOf("SetLive", edition)).toEqual([
      "SetLive sets the property XYContent.live.",
      ...facts,
    ]);
  },
);

test("a class's plain constructor has its versions and its link", () => {
  const outline = `
    //= {"Platforms": [{"Name": "macOS", "IntroducedAt": "10.0", "DeprecatedAt": "10.13"}]}
    @interface XYDrawer : NSObject`;
  expect(commentOf("NewDrawer", 2, { outline })).toEqual([
    "NewDrawer returns a new [Drawer].",
    "Available since macOS 10.0.",
    CLASS_PAGE.replace("0000", "0001"),
    "Deprecated: Apple deprecated it in macOS 10.13.",
  ]);
});

test("a guess says that it is one, in a subclass's constructor too", () => {
  expect(commentOf("NewWindowContentWithCount", 2)).toEqual([
    "NewWindowContentWithCount returns a new object, set up by -[XYWindowContent initWithCount:].",
    "-(instancetype)initWithCount:(int)count;",
    "This rests on a guess: the width is not recorded.",
    CLASS_PAGE,
  ]);
});

test("it says who owns the result, unless that is Go", () => {
  const owner = (name: string, edition: 1 | 2) =>
    commentOf(name, edition).filter((line) => /owns/.test(line));
  expect(owner("TryCopyItem", 1)).toEqual(["The caller owns the result and must release it."]);
  expect(owner("TryCopyItem", 2)).toEqual([]);
  expect(owner("CreateOpaque", 2)).toEqual(["The caller owns the result, which Go does not free."]);
});

test("a name that stays only for old programs says what to use", () => {
  expect(commentOf("Never").at(-1)).toBe("Deprecated: Use XYCreateOpaque.");
});

test("a function links to a search, and another maker's framework to nothing", () => {
  expect(commentOf("CreateOpaque").at(-1)).toBe(
    "See https://developer.apple.com/search/?q=XYCreateOpaque.",
  );
  const libraries = { darwin: "@rpath/Kit.framework/Kit" };
  expect(commentOf("IsLive", 1, { libraries }).join()).not.toContain("apple.com");
});
