package ffi

import (
	"bytes"
	"flag"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi/abi"
	"github.com/objcgo/objcgo/internal/testenv"
)

var (
	oracleSeed  = flag.Uint64("oracle.seed", 1, "seed of the random signatures")
	oracleCases = flag.Int("oracle.cases", 300, "random signatures for each convention")
	oracleTrace = flag.Bool("oracle.trace", false, "print each signature before it is tried, in case it crashes")
)

var conventions = map[string]abi.Convention{
	"linux/amd64":  abi.SystemV,
	"darwin/amd64": abi.AppleAMD64,
	"linux/arm64":  abi.AAPCS64,
	"darwin/arm64": abi.AppleARM64,
}

// TestOracle runs code that clang compiled from random signatures, as the
// callee and as the caller, and checks every byte that crosses. Linux runs
// Apple's code as well as its own.
func TestOracle(t *testing.T) {
	for _, goos := range slices.Compact([]string{runtime.GOOS, "darwin"}) {
		t.Run(goos+"-"+runtime.GOARCH, func(t *testing.T) {
			maker, functions := newTypeMaker(goos), make([]cFunction, *oracleCases)
			for i := range functions {
				functions[i] = maker.function()
			}
			o := newOracle(t, goos, maker, functions)
			for i, f := range functions {
				for _, fault := range o.check(maker.convention, i, f) {
					t.Errorf("case %d, %s: %s", i, f.prototype("f"), fault)
				}
			}
			if t.Failed() {
				t.Log(maker.definitions.String())
			}
		})
	}
}

func TestOracleNoticesTheWrongConvention(t *testing.T) {
	// On the stack, Apple's arm64 packs these chars, and its amd64 aligns this vector less.
	args := append(slices.Repeat([]*cType{cChar}, 11), scalarType("float8", "x32", 32))
	if runtime.GOARCH == "arm64" {
		args = args[:11]
	}
	f := cFunction{args: args, fixed: len(args)}
	o := newOracle(t, "darwin", newTypeMaker("darwin"), []cFunction{f})
	if faults := o.check(conventions["darwin/"+runtime.GOARCH], 0, f); len(faults) > 0 {
		t.Errorf("Apple's convention: %v", faults)
	}
	if faults := o.check(conventions["linux/"+runtime.GOARCH], 0, f); len(faults) == 0 {
		t.Error("Linux's convention passed against Apple's code")
	}
}

// TestStretAgreesWithClang compares our choice of objc_msgSend_stret with clang's.
func TestStretAgreesWithClang(t *testing.T) {
	maker := newTypeMaker("darwin")
	var functions []cFunction
	var sends strings.Builder
	for i := range *oracleCases {
		result := maker.value(maker.anyScalar)
		functions = append(functions, cFunction{result: result})
		fmt.Fprintf(&sends, "@protocol P%d\n- (%s)get;\n@end\nvoid send%[1]d(id<P%[1]d> o) { [o get]; }\n", i, result.name)
	}
	source := writeSource(t, "sends.m", vectorTypedefs+maker.definitions.String()+sends.String())
	target := testenv.Target("darwin", runtime.GOARCH)
	assembly := testenv.Run(t, exec.Command(testenv.Clang(t), "-target", target, "-w", "-S", "-o", "-", source))
	bodies := strings.Split(assembly, "\n_send")[1:]
	if len(bodies) != len(functions) {
		t.Fatalf("found %d functions in clang's output, want %d", len(bodies), len(functions))
	}
	o := newOracle(t, "darwin", maker, functions)
	for i, f := range functions {
		signature, _ := o.describe(i, f)
		plan, err := prepare(maker.convention, signature)
		ours := err == nil && plan.ReturnsInMemory() && runtime.GOARCH == "amd64"
		if clangs := strings.Contains(bodies[i], "_objc_msgSend_stret"); ours != clangs {
			t.Errorf("%s: we choose _stret: %v; clang: %v", signature, ours, clangs)
		}
	}
}

type oracle struct {
	symbol func(string) uintptr
	cells  *struct{ loaded, stored [cellCount][cellSize]byte }
	random *rand.Rand
}

// shape is a value's layout, according to clang.
type shape struct {
	*cType
	size int
	data []int // offsets of the bytes that are not padding
}

func newOracle(t *testing.T, goos string, maker *typeMaker, functions []cFunction) oracle {
	o := oracle{symbol: compileFor(t, goos, oracleSource(maker.definitions.String(), functions)), random: maker.Rand}
	mustPrepare("p").Call(o.symbol("exchange"), unsafe.Pointer(&o.cells))
	return o
}

func (o oracle) describe(index int, f cFunction) (signature string, shapes []shape) {
	numbers := make([]int, 1<<14)
	out := &numbers[0]
	mustPrepare("v p").Call(o.symbol(fmt.Sprint("describe", index)), nil, unsafe.Pointer(&out))
	next := func() (n int) {
		n, numbers = numbers[0], numbers[1:]
		return n
	}
	var words []string
	for _, t := range f.values() {
		word, s := readShape(t, next)
		words, shapes = append(words, word), append(shapes, s)
	}
	if f.result == nil {
		words = append(words, "v")
	}
	result, words := words[len(f.args)], words[:len(f.args)]
	if f.variadic {
		words = slices.Insert(words, f.fixed, "...")
	}
	return result + " " + strings.Join(words, " "), shapes
}

func readShape(t *cType, next func() int) (word string, s shape) {
	s = shape{cType: t, size: next()}
	align, leaves := next(), ""
	add := func(word string, offset, bytes int) {
		leaves += fmt.Sprintf(",%s@%d", word, offset)
		for i := range bytes {
			s.data = append(s.data, offset+i)
		}
	}
	for _, leaf := range t.leaves {
		if !leaf.bitField {
			add(leaf.word, next(), leaf.bytes)
			continue
		}
		for offset, end := next(), next(); offset < end; offset++ {
			add("u8", offset, 1)
		}
	}
	if t.word != "" {
		return t.word, s
	}
	if s.size > 64 {
		leaves = ""
	}
	return fmt.Sprintf("{%d,%d%s}", s.size, align, leaves), s
}

func (o oracle) check(convention abi.Convention, index int, f cFunction) (faults []string) {
	signature, shapes := o.describe(index, f)
	plan, err := prepare(convention, signature)
	if err != nil {
		return []string{err.Error()}
	}
	if *oracleTrace {
		fmt.Println(index, f.prototype("f"), signature)
	}
	o.ignoreWhatClangLoses(index, shapes)
	for direction, cross := range map[string]func(*Plan, int, int, [][]byte) [][]byte{"call": o.call, "callback": o.callBack} {
		if direction == "callback" && clangMisalignsVariadic(convention, signature) {
			continue
		}
		sent := o.randomValues(shapes)
		received := cross(plan, index, len(f.args), sent)
		for i, s := range shapes {
			if !s.matches(sent[i], received[i]) {
				faults = append(faults, fmt.Sprintf("%s of %q: value %d (%s) was sent as %x and arrived as %x", direction, signature, i, s.name, sent[i], received[i]))
				break
			}
		}
	}
	return faults
}

// On Apple's arm64, clang's caller aligns a variadic HFA or HVA to 8 bytes
// even where its va_arg expects more. We side with va_arg.
func clangMisalignsVariadic(convention abi.Convention, signature string) bool {
	_, extras, _ := strings.Cut(signature, "...")
	return convention == abi.AppleARM64 && overAlignedFloats.MatchString(extras)
}

var overAlignedFloats = regexp.MustCompile(`\{\d+,(16|32)(,[fx]\d+@\d+)+\}`)

// ignoreWhatClangLoses has clang's caller call clang's callee. On amd64 it drops
// half of a union's eightbyte if one member has a lone float there and another a double.
func (o oracle) ignoreWhatClangLoses(index int, shapes []shape) {
	if runtime.GOARCH != "amd64" {
		return
	}
	for range 4 {
		sent := o.randomValues(shapes)
		for i, value := range sent {
			copy(o.cells.loaded[i][:], value)
		}
		mustPrepare("v p").Call(o.symbol(fmt.Sprint("caller", index)), nil, by(o.symbol(fmt.Sprint("callee", index))))
		for i := range shapes {
			if s := &shapes[i]; s.word == "" && s.size <= 16 {
				s.data = slices.DeleteFunc(s.data, func(at int) bool { return at%8 >= 4 && o.cells.stored[i][at] != sent[i][at] })
			}
		}
	}
}

func (o oracle) randomValues(shapes []shape) (values [][]byte) {
	for _, s := range shapes {
		value := make([]byte, s.size)
		for i := range value {
			value[i] = byte(o.random.Uint32())
		}
		if s.cType == cBool {
			value[0] &= 1
		}
		values = append(values, value)
	}
	return values
}

// matches takes a value that C received with the rest of its first word.
func (s shape) matches(sent, received []byte) bool {
	if s.isNarrowInteger() && len(received) == 8 {
		fill := byte(0)
		if s.word[0] == 'i' {
			fill = byte(int8(sent[s.size-1]) >> 7)
		}
		return bytes.Equal(received, slices.Concat(sent, bytes.Repeat([]byte{fill}, 8-s.size)))
	}
	return received != nil && !slices.ContainsFunc(s.data, func(i int) bool { return sent[i] != received[i] })
}

func (o oracle) cell(i int, like []byte) []byte {
	return slices.Clone(o.cells.stored[i][:max(len(like), 8)])
}

func (o oracle) call(plan *Plan, index, argCount int, sent [][]byte) (received [][]byte) {
	const guard = "beyond the result"
	var args []unsafe.Pointer
	for _, value := range sent[:argCount] {
		args = append(args, unsafe.Pointer(&value[0]))
	}
	result := []byte(guard)
	for _, value := range sent[argCount:] {
		copy(o.cells.loaded[argCount][:], value)
		result = append(make([]byte, len(value)), guard...)
	}
	plan.Call(o.symbol(fmt.Sprint("callee", index)), unsafe.Pointer(&result[0]), args...)
	for i, value := range sent[:argCount] {
		received = append(received, o.cell(i, value))
	}
	result, intact := bytes.CutSuffix(result, []byte(guard))
	if !intact {
		result = nil
	}
	return append(received, result)
}

func (o oracle) callBack(plan *Plan, index, argCount int, sent [][]byte) [][]byte {
	received := make([][]byte, len(sent))
	callback := NewCallback(plan, func(f *Frame) {
		// The result comes first, to show that it overlaps no argument.
		for _, value := range sent[argCount:] {
			copy(bytesAt(f.Result(), uint32(len(value))), value)
		}
		for i, value := range sent[:argCount] {
			received[i] = slices.Clone(bytesAt(f.Arg(i), uint32(len(value))))
		}
	})
	defer callback.Free()
	for i, value := range sent[:argCount] {
		copy(o.cells.loaded[i][:], value)
	}
	mustPrepare("v p").Call(o.symbol(fmt.Sprint("caller", index)), nil, by(callback.Pointer()))
	for _, value := range sent[argCount:] {
		received[argCount] = o.cell(argCount, value)
	}
	return received
}
