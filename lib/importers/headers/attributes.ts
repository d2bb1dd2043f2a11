import { type AstNode, childOf } from "../../clang";

/** The attributes that bear on how a symbol is found or called, as a header would write them. */
const PLAIN_ATTRIBUTES = new Map([
  ["NSReturnsRetainedAttr", "NS_RETURNS_RETAINED"],
  ["NSReturnsNotRetainedAttr", "NS_RETURNS_NOT_RETAINED"],
  ["CFReturnsRetainedAttr", "CF_RETURNS_RETAINED"],
  ["CFReturnsNotRetainedAttr", "CF_RETURNS_NOT_RETAINED"],
  ["NSConsumedAttr", spelled("ns_consumed")],
  ["CFConsumedAttr", spelled("cf_consumed")],
  ["NSConsumesSelfAttr", spelled("ns_consumes_self")],
  ["NoEscapeAttr", spelled("noescape")],
  ["ObjCReturnsInnerPointerAttr", spelled("objc_returns_inner_pointer")],
  ["ObjCDesignatedInitializerAttr", "NS_DESIGNATED_INITIALIZER"],
  ["ObjCDirectAttr", spelled("objc_direct")],
  ["OverloadableAttr", spelled("overloadable")],
  ["SentinelAttr", "NS_REQUIRES_NIL_TERMINATION"],
  ["PackedAttr", spelled("packed")],
]);

const THREAD = /"(@UIActor|@MainActor|nonisolated|@Sendable|@_nonSendable)"/;

export function attributesOf(node: AstNode): string[] {
  const texts = node.children.flatMap((child) => attributeText(child) ?? []);
  if (node.kind === "ObjCPropertyDecl" && node.words.includes("direct")) {
    texts.push(spelled("objc_direct"));
  }
  return texts.length > 1 ? [...new Set(texts)] : texts;
}

/** Those that say which thread may use it. */
export function threadAttributesOf(node: AstNode): string[] {
  return node.children.flatMap(
    (child) => (child.kind === "SwiftAttrAttr" && attributeText(child)) || [],
  );
}

/** What says that a pointer to this struct is an object, if anything does. */
export function bridgeOf(node: AstNode): string[] {
  return node.children.flatMap(({ kind, text }) => {
    const name = { ObjCBridgeAttr: "objc_bridge", ObjCBridgeMutableAttr: "objc_bridge_mutable" }[
      kind
    ];
    return name ? spelled(name, ...argumentsOf(text)) : [];
  });
}

/** The symbol that an `asm` label gives it. */
export function labelOf(node: AstNode): string | undefined {
  return quotedIn(childOf(node, "AsmLabelAttr")?.text ?? "");
}

function attributeText({ kind, text }: AstNode): string | undefined {
  switch (kind) {
    case "ObjCRuntimeNameAttr":
      return spelled("objc_runtime_name", JSON.stringify(quotedIn(text)));
    case "AsmLabelAttr":
      return `__asm__(${JSON.stringify(quotedIn(text))})`;
    case "SwiftAttrAttr":
      return THREAD.exec(text)?.[0].replace(/.+/, (name) => spelled("swift_attr", name));
    case "ObjCMethodFamilyAttr":
      return spelled("objc_method_family", text.replace(/.*OMF_/, "").replace("None", "none"));
    case "FormatAttr":
      return spelled("format", ...argumentsOf(text));
    case "SwiftErrorAttr":
      return spelled("swift_error", ...conventionIn(text));
    case "SwiftAsyncAttr":
      return spelled("swift_async", ...conventionIn(text));
    case "SwiftAsyncErrorAttr":
      return spelled("swift_async_error", ...conventionIn(text));
    default:
      return PLAIN_ATTRIBUTES.get(kind);
  }
}

function spelled(name: string, ...args: string[]): string {
  return `__attribute__((${name}${args.length > 0 ? `(${args.join(", ")})` : ""}))`;
}

function quotedIn(text: string): string | undefined {
  return /"(.*)"/.exec(text)?.[1];
}

function argumentsOf(text: string): string[] {
  return text.split(" ").filter((word) => !/^(?:Inherited|Implicit|)$/.test(word));
}

/** The dump has `NonZeroArgument 1` for `nonzero_argument, 1`, and a 0 where no number is given. */
function conventionIn(text: string): string[] {
  return argumentsOf(text)
    .filter((word) => word !== "0")
    .map((word) => word.replace(/(?<=[a-z])(?<!^Non)(?=[A-Z])/g, "_").toLowerCase());
}
