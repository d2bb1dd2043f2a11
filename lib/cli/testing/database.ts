import type { SymbolRecord } from "../../symbols";
import { moduleRecords, platforms } from "../../symbols/testing/records";

export function defaultRecords(): SymbolRecord[] {
  const { framework, top } = moduleRecords("Objective-C Runtime");
  return [framework, top("Class", "NSObject", "@interface NSObject")];
}

/**
 * Three frameworks that no registry has. Easel needs Shape Kit for a superclass; Shape Kit mentions
 * Easel back, and Pigments too. Pocket is not on macOS.
 */
export function kitRecords(): SymbolRecord[] {
  return [...shapeKit(), ...easel(), ...pigments(), ...pocket()];
}

function shapeKit() {
  const { framework, top, member } = moduleRecords("Shape Kit");
  const shape = top("Class", "SHShape", "@interface SHShape : NSObject");
  const secret = top("Struct", "SHSecret", "typedef struct SHSecret { ... } SHSecret;");
  const ruler = top("Class", "SHRuler", "@interface SHRuler : NSObject");
  const fill = top("Enum", "SHFill", "typedef enum SHFill : NSInteger { ... } SHFill;");
  return [
    framework,
    top("Struct", "SHSpot", "typedef struct SHSpot { double x; double y; } SHSpot;"),
    secret,
    member(secret, "code", "int code;"),
    top("Function", "SHSpotLength", "double SHSpotLength(SHSpot spot);"),
    fill,
    member(fill, "SHFillSolid", "SHFillSolid"),
    member(fill, "SHFillUnknown", "SHFillUnknown"),
    shape,
    member(shape, "centre", "@property SHSpot centre;"),
    member(shape, "board", "@property (readonly) EABoard *board;"),
    member(shape, "pigment", "@property (readonly) PIPigment *pigment;"),
    member(shape, "shake", "- (void)shake;", platforms("iOS")),
    ruler,
    member(ruler, "length", "@property double length;"),
    member(ruler, "snap:", "- (void)snap:(int int *)grid)"),
  ];
}

function easel() {
  const { framework, top, member } = moduleRecords("Easel");
  const board = top("Class", "EABoard", "@interface EABoard : SHShape");
  return [framework, board, member(board, "draw:", "- (void)draw:(SHShape *)shape;")];
}

function pigments() {
  const { framework, top } = moduleRecords("Pigments");
  return [framework, top("Class", "PIPigment", "@interface PIPigment : NSObject")];
}

function pocket() {
  const { framework, top } = moduleRecords("Pocket");
  return [framework, top("Class", "POPhone", "@interface POPhone : NSObject", platforms("iOS"))];
}

/** A root in which Shape Kit and Easel are registered. */
export const KIT_FILES = {
  "frameworks/shapekit.json": JSON.stringify({
    title: "Shape Kit",
    prefixes: ["SH"],
    ignoreModules: { Pigments: "Not needed." },
  }),
  "frameworks/easel.json": JSON.stringify({ title: "Easel", prefixes: ["EA"], deps: ["shapekit"] }),
  "enums/macos/shapekit": "SHFillSolid -3\n",
  "enums/macos/shapekit_arm64": "SHFillSolid 4\n",
};
