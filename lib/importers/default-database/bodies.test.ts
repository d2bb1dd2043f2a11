import { execFileSync } from "node:child_process";
import { describeWith } from "../../clang/testing/tools";
import { funcType, UNSAFE_POINTER } from "../../goapi";
import { statementsOf } from "../../inline/to-go";
import { printAlone } from "../../print";
import { scratchFolder } from "../../support/testing/scratch";
import { loadFacts } from "./facts";
import { FACTS_DIR } from "./testing/paths";

const bytes = (...values: number[]) => values.map((value) => `uint8(${value})`);
const RECT = "[4]float64{1, 2, 30, 40}";

/** Each argument and result is Go with C's layout. The messages are the UMP specification's. */
const CALLS: [name: string, args: string[], result: string][] = [
  ["CFSwapInt16", ["uint16(0x0102)"], "uint16(0x0201)"],
  ["CFSwapInt32BigToHost", ["[4]byte{1, 2, 3, 4}"], "uint32(0x01020304)"],
  ["NSSwapHostLongLongToBig", ["uint64(0x0102030405060708)"], "[8]byte{1, 2, 3, 4, 5, 6, 7, 8}"],
  ["NSSwapLittleIntToHost", ["[4]byte{1, 2, 3, 4}"], "uint32(0x04030201)"],
  ["CFConvertFloatHostToSwapped", ["float32(1)"], "[4]byte{0x3f, 0x80, 0, 0}"],
  ["CFStringGetLongCharacterForSurrogatePair", ["uint16(0xD83D)", "uint16(0xDE00)"], "'😀'"],
  ["CFStringGetSurrogatePairForLongCharacter", ["'😀'", "unsafe.Pointer(nil)"], "true"],
  ["UCIsSurrogateLowCharacter", ["uint16(0xDBFF)"], "false"],
  ["NSEventMaskFromType", ["uint64(34)"], "uint64(1 << 34)"],
  ["S64Div", ["int64(-7)", "int64(2)"], "int64(-3)"],
  ["S64ShiftRight", ["int64(-8)", "uint32(1)"], "int64(-4)"],
  ["S64Compare", ["int64(-1)", "int64(1)"], "int32(-1)"],
  ["U64Set", ["int32(-1)"], "^uint64(0)"],
  ["MKMapRectGetMidY", [RECT], "22.0"],
  ["MKMapRectIsEmpty", [RECT], "false"],
  ["MKMapRectIsNull", ["[4]float64{math.Inf(1), math.Inf(1)}"], "true"],
  [
    "SCNMatrix4MakeTranslation",
    ["7.0", "8.0", "9.0"],
    "[16]float64{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7, 8, 9, 1}",
  ],
  ["MIDI1UPNoteOn", bytes(1, 2, 60, 0xff), "uint32(0x21923C7F)"],
  ["MIDI1UPSysEx", bytes(0, 0, 4, 0x7e, 0x7f, 6, 1, 0, 0), "[2]uint32{0x30047E7F, 0x06010000}"],
  [
    "MIDI2NoteOn",
    [...bytes(1, 2, 60, 3), "uint16(0x1234)", "uint16(0xFFFF)"],
    "[2]uint32{0x41923C03, 0xFFFF1234}",
  ],
  ["MIDI2ProgramChange", bytes(0, 9, 1, 5, 6, 7), "[2]uint32{0x40C90001, 0x05000607}"],
  ["MIDI2EndpointDiscoveryMessage", bytes(1, 1, 1, 0, 1, 0, 0), "[4]uint32{0xF0000101, 5}"],
];

describeWith(["go"], "the bodies of inline functions", () => {
  test("give the known results in Go", () => {
    const bodies = loadFacts(FACTS_DIR)["declared/bodies"];
    const functions = CALLS.map(([name, args]) => {
      const names = ["r", ...args.map((_, i) => `a${i}`)];
      const signature = funcType(names.map((name) => ({ name, type: UNSAFE_POINTER })));
      const body = statementsOf(bodies.get(name)!.join("\n"), args.length)!;
      return printAlone("main", [{ kind: "func", name, signature, body }]);
    });
    const checks = CALLS.map(([name, args, result]) => {
      const call = `${name}(${["r", ...args.map((arg) => `at(${arg})`)].join(", ")})`;
      return `check("${name}", ${result}, func(r unsafe.Pointer) { ${call} })`;
    });
    const main = `package main
      import ("fmt"; "math"; "unsafe")
      func at[T any](value T) unsafe.Pointer { return unsafe.Pointer(&value) }
      func check[T comparable](name string, want T, call func(unsafe.Pointer)) {
        var got T
        if call(unsafe.Pointer(&got)); got == want { fmt.Println(name) } else { fmt.Println(name, got) }
      }
      func main() { ${checks.join("\n")} }
      ${functions.join("\n")}`;
    const cwd = scratchFolder({ "main.go": main, "go.mod": "module bodies\ngo 1.22\n" });
    const printed = execFileSync("go", ["run", "."], { cwd, encoding: "utf8" });
    expect(printed.trim().split("\n")).toEqual(CALLS.map(([name]) => name));
  }, 300_000);
});
