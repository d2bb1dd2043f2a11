package ffi

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"

	"github.com/objcgo/objcgo/internal/ffi/abi"
)

// cType is a C type by name. Its layout is left to clang.
type cType struct {
	name   string
	word   string // in a signature; empty for a struct or union
	leaves []cLeaf
}

type cLeaf struct {
	path     string // from a value of the type: ".m1[2].m0"
	word     string
	bytes    int // that carry data, which is not all of a three-element vector
	bitField bool
}

// cFunction is a function type, with the extra arguments of a variadic call.
type cFunction struct {
	result   *cType // nil for void
	args     []*cType
	fixed    int
	variadic bool
}

func scalarType(name, word string, bytes int) *cType {
	return &cType{name, word, []cLeaf{{"", word, bytes, false}}}
}

const vectorTypedefs = `
#define VECTOR(element, n) typedef element element##n __attribute__((ext_vector_type(n)));
VECTOR(char, 2) VECTOR(char, 4) VECTOR(short, 2) VECTOR(int, 2) VECTOR(int, 4)
VECTOR(float, 2) VECTOR(float, 3) VECTOR(float, 4) VECTOR(float, 8) VECTOR(float, 16)
VECTOR(double, 2) VECTOR(double, 4)
`

var (
	cBool, cInt128 = scalarType("_Bool", "b", 1), scalarType("__int128", "i128", 16)
	cInt, cLong    = scalarType("int", "i32", 4), scalarType("long", "i64", 8)
	cChar, cDouble = scalarType("signed char", "i8", 1), scalarType("double", "f64", 8)
	cPointer       = scalarType("void *", "p", 8)

	cIntegers = []*cType{
		cBool, cChar, cInt, cLong, cPointer, scalarType("short", "i16", 2),
		scalarType("unsigned char", "u8", 1), scalarType("unsigned short", "u16", 2),
		scalarType("unsigned", "u32", 4), scalarType("unsigned long", "u64", 8),
	}
	cFloats  = []*cType{cDouble, scalarType("float", "f32", 4)}
	cVectors = []*cType{
		scalarType("float2", "x8", 8), scalarType("int2", "x8", 8), scalarType("float3", "x16", 12),
		scalarType("float4", "x16", 16), scalarType("int4", "x16", 16), scalarType("double2", "x16", 16),
	}
	cRarities = []*cType{
		cInt128, scalarType("_Float16", "f16", 2),
		scalarType("char2", "x2", 2), scalarType("char4", "x4", 4), scalarType("short2", "x4", 4),
		scalarType("float8", "x32", 32), scalarType("double4", "x32", 32), scalarType("float16", "x64", 64),
	}
)

const maxDepth = 2

// typeMaker invents types, and collects their C definitions.
type typeMaker struct {
	*rand.Rand
	convention  abi.Convention
	definitions strings.Builder
	count       int
}

// A palette picks the scalars of one struct or function. Keeping to one is
// what makes homogeneous aggregates, and exhausted register files, common.
type palette func() *cType

func newTypeMaker(goos string) *typeMaker {
	return &typeMaker{Rand: rand.New(rand.NewPCG(*oracleSeed, 0)), convention: conventions[goos+"/"+runtime.GOARCH]}
}

func (m *typeMaker) oneOf(types []*cType) *cType { return types[m.IntN(len(types))] }
func (m *typeMaker) oneIn(n int) bool            { return m.IntN(n) == 0 }

func (m *typeMaker) anyScalar() *cType {
	return m.oneOf([][]*cType{cIntegers, cIntegers, cIntegers, cFloats, cFloats, cFloats, cVectors, cRarities}[m.IntN(8)])
}

func (m *typeMaker) palette() palette {
	switch m.IntN(6) {
	case 0:
		return func() *cType { return m.oneOf(cIntegers) }
	case 1:
		return func() *cType { return m.oneOf(cFloats) }
	case 2, 3:
		only := m.anyScalar()
		return func() *cType { return only }
	}
	return m.anyScalar
}

// A signature lists leaves, so it cannot say that a nested aggregate is aligned
// beyond them, by an attribute or a bit field's type. That matters inside a
// packed struct on amd64, and to AAPCS64; there, nested aggregates are plain.
func (m *typeMaker) aggregate(scalar palette, depth int, plain bool) *cType {
	keyword, attribute := "struct", ""
	if m.oneIn(6) {
		keyword = "union"
	}
	packed := m.oneIn(8)
	if packed {
		attribute = "__attribute__((packed))"
	} else if m.oneIn(16) && !plain {
		attribute = fmt.Sprintf("__attribute__((aligned(%d)))", 8<<m.IntN(3))
	}
	var body strings.Builder
	var leaves []cLeaf
	for i := range 1 + m.IntN(2) + m.IntN(3) {
		name := fmt.Sprint("m", i)
		if m.oneIn(24) && !plain {
			fmt.Fprintf(&body, "int %s : %d; ", name, 1+m.IntN(31))
			leaves = append(leaves, cLeaf{path: "." + name, bitField: true})
			continue
		}
		t := scalar()
		if depth > 0 && m.oneIn(6) {
			t = m.aggregate(scalar, depth-1, plain || packed || m.convention == abi.AAPCS64)
		}
		declaration, more := m.member(name, t)
		body.WriteString(declaration + "; ")
		leaves = append(leaves, more...)
	}
	m.count++
	name := fmt.Sprint("T", m.count)
	fmt.Fprintf(&m.definitions, "typedef %s %s { %s} %s;\n", keyword, attribute, &body, name)
	return &cType{name: name, leaves: leaves}
}

// member declares a t, or an array of them.
func (m *typeMaker) member(name string, t *cType) (declaration string, leaves []cLeaf) {
	declaration, paths := t.name+" "+name, []string{"." + name}
	if m.oneIn(8) {
		length := 1 + m.IntN(4)
		declaration, paths = fmt.Sprintf("%s[%d]", declaration, length), nil
		for i := range length {
			paths = append(paths, fmt.Sprintf(".%s[%d]", name, i))
		}
	}
	for _, path := range paths {
		for _, leaf := range t.leaves {
			leaf.path = path + leaf.path
			leaves = append(leaves, leaf)
		}
	}
	return declaration, leaves
}

func (m *typeMaker) value(scalar palette) *cType {
	if m.oneIn(3) {
		return m.aggregate(m.palette(), maxDepth, false)
	}
	return scalar()
}

func (m *typeMaker) function() cFunction {
	var f cFunction
	if !m.oneIn(10) {
		f.result = m.anyScalar()
		if m.oneIn(2) {
			f.result = m.aggregate(m.palette(), maxDepth, false)
		}
		if runtime.GOARCH == "arm64" && (f.result.word == "x2" || f.result.word == "x4") {
			f.result = nil // the planner refuses it
		}
	}
	scalar := m.palette()
	for range m.IntN(20) {
		if m.oneIn(8) {
			scalar = m.palette()
		}
		t := m.value(scalar)
		if t == cInt128 && len(f.args) >= 2 && runtime.GOARCH == "amd64" {
			continue // versions of clang disagree, with the psABI too, once it misses the registers
		}
		f.args = append(f.args, t)
	}
	f.fixed = len(f.args)
	if f.variadic = f.fixed > 0 && m.oneIn(4); f.variadic {
		for range m.IntN(12) {
			f.args = append(f.args, m.value(m.promotedScalar))
		}
	}
	return f
}

func (m *typeMaker) promotedScalar() *cType {
	if m.oneIn(8) {
		return m.oneOf(cVectors)
	}
	return m.oneOf([]*cType{cInt, cLong, cPointer, cDouble, cDouble})
}
