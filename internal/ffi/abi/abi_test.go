package abi

import (
	"fmt"
	"strings"
	"testing"
)

const (
	rect     = "{32,8,f64@0,f64@8,f64@16,f64@24}"
	nsRange  = "{16,8,u64@0,u64@8}"
	eightInt = " p p p p p p p p "
)

// show writes a value as r0 (integer register), v0 (vector register) or s0
// (stack offset), with & for an address, and - for nothing.
func show(v Value) string {
	var parts []string
	for _, part := range v.Parts {
		parts = append(parts, fmt.Sprint(string("rvs"[part.Place]), part.Index))
	}
	if v.Indirect {
		return "&" + parts[0]
	}
	if parts == nil {
		return "-"
	}
	return strings.Join(parts, "+")
}

// The expected places follow from the System V psABI, AAPCS64, and Apple's
// "Writing ARM64 code for Apple platforms". Package ffi checks many more against clang.
func TestPlace(t *testing.T) {
	const inRegisters = " r0 r1 r2 r3 r4 r5 r6 r7 "
	for _, c := range []struct {
		name       string
		convention Convention
		signature  string
		want       string
	}{
		{"a rect goes through memory", SystemV, rect + " @ : " + rect, "&r0 r1 r2 s0"},
		{"a range goes in two registers", SystemV, nsRange + " @ : " + nsRange, "r0+r1 r0 r1 r2+r3"},
		{"eightbytes are classed apart", SystemV, "{16,8,f64@0,i32@8} {12,4,f32@0,i32@4,f32@8}", "v0+r0 r0+v0"},
		{"a struct is never split", SystemV, "v p p p p p " + nsRange + " p", "- r0 r1 r2 r3 r4 s0 r5"},
		{"nor is an int128", SystemV, "v p p p p p i128 p i8 i128", "- r0 r1 r2 r3 r4 s0 r5 s16 s32"},
		{"a misaligned member means memory", SystemV, "{5,1,i8@0,i32@1} {5,1,i8@0,i32@1}", "&r0 s0"},
		{"a vector fills one register", SystemV, "x16 {16,16,x16@0} {16,16,x16@0,i64@0}", "v0 v0 r0+v1"},
		{"an empty struct takes nothing", SystemV, "{0,1} {0,1} p", "- - r0"},
		{"a rect is an HFA", AAPCS64, rect + " @ : " + rect, "v0+v1+v2+v3 r0 r1 v0+v1+v2+v3"},
		{"a large struct goes by address", AAPCS64, "{128,8} {128,8}", "&r8 &r0"},
		{"five floats are no HFA", AAPCS64, "v {20,4,f32@0,f32@4,f32@8,f32@12,f32@16}", "- &r0"},
		{"padding spoils an HFA", AAPCS64, "v {16,16,f32@0,f32@4}", "- r0+r1"},
		{"a spilled HFA closes the file", AAPCS64, "v f64 " + rect + " " + rect + " f64", "- v0 v1+v2+v3+v4 s0 s32"},
		{"an int128 takes an even pair", AAPCS64, "v p i128", "- r0 r2+r3"},
		{"Apple takes any pair", AppleARM64, "v p i128", "- r0 r1+r2"},
		{"the standard gives each value a slot", AAPCS64, "v" + eightInt + "i8 i8 i32", "-" + inRegisters + "s0 s8 s16"},
		{"Apple packs the stack", AppleARM64, "v" + eightInt + "i8 i8 i32", "-" + inRegisters + "s0 s1 s4"},
		{"standard variadics use registers", AAPCS64, "@ @ : @ ... i32 f64", "r0 r0 r1 r2 r3 v0"},
		{"Apple's variadics use the stack", AppleARM64, "@ @ : @ ... i32 f64 i8 @", "r0 r0 r1 r2 s0 s8 s16 s24"},
		{"an empty struct takes nothing", AppleARM64, "{0,1} {0,1} p", "- - r0"},
	} {
		signature, err := Parse(c.signature)
		if err != nil {
			t.Fatal(err)
		}
		layout, err := c.convention.Place(signature)
		if err != nil {
			t.Fatal(err)
		}
		got := show(layout.Result)
		for _, arg := range layout.Args {
			got += " " + show(arg)
		}
		if got != c.want {
			t.Errorf("%s: %q is placed as %q, want %q", c.name, c.signature, got, c.want)
		}
	}
}

func TestShortVectorResultIsRefusedOnARM64(t *testing.T) {
	signature, _ := Parse("x4")
	if _, err := AppleARM64.Place(signature); err == nil || !strings.Contains(err.Error(), "element type") {
		t.Errorf("got %v", err)
	}
}

var badSignatures = map[string]string{
	"":                          "no result type",
	"int":                       `unknown type "int"`,
	"... p":                     `unknown type "..."`,
	"v p ... p ... p":           `unknown type "..."`,
	"v v":                       "cannot be void",
	"v p ... f32":               "pass an f64",
	"{8,8,p@0":                  "not of the form",
	"{":                         "not of the form",
	"{8}":                       "not of the form",
	"{8,3,p@0}":                 "power of two",
	"{-8,8}":                    "needs a size",
	"{99999999999,8}":           "needs a size",
	"{8,8}":                     "needs its leaves",
	"{8,8,p}":                   "type@offset",
	"{8,8,v@0}":                 "type@offset",
	"{8,8,p@4}":                 "lies outside",
	strings.Repeat("p ", 5_000): "more than",
}

func TestBadSignatures(t *testing.T) {
	for text, want := range badSignatures {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want a mention of %q", text, err, want)
		}
	}
}

// FuzzPlace checks that whatever parses is placed within its own bytes, the
// registers that exist, and the stack that was asked for.
func FuzzPlace(f *testing.F) {
	f.Add(rect + " @ : {16,8,@@0,f32@8} x64 b ... i128 {3,1,u8@2}")
	for text := range badSignatures {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		signature, err := Parse(text)
		if err != nil {
			return
		}
		for convention, integers := range map[Convention]int{SystemV: 6, AppleAMD64: 6, AAPCS64: 8, AppleARM64: 8} {
			layout, _ := convention.Place(signature)
			for _, arg := range layout.Args {
				for _, part := range arg.Parts {
					limit := []int{integers, 8, layout.StackSize - part.Size + 1}[part.Place]
					if part.Index >= limit || !arg.Indirect && part.Offset+part.Size > arg.Type.Size {
						t.Fatalf("convention %d: part %+v of %+v", convention, part, arg.Type)
					}
				}
			}
		}
	})
}
