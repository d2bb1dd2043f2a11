package ffi

import (
	"io"
	"runtime"
	"runtime/pprof"
	"strings"
	"sync"
	"testing"
	"unsafe"
	"weak"
)

const (
	rectType = "{32,8,f64@0,f64@8,f64@16,f64@24}"
	bigType  = "{8000,8}"
)

type rect struct{ x, y, width, height float64 }

func calls(t testing.TB) testLibrary { return fixture(t, "calls.c", "-pthread") }

func TestLibc(t *testing.T) {
	expect(t, "ldiv", invoke[[2]int64](t, "{16,8,i64@0,i64@8} i64 i64", Symbol("ldiv"), by(-17), by(5)), [2]int64{-3, -2})
	expect(t, "strtof", invoke[float32](t, "f32 s p", Symbol("strtof"), by(cString("2.5")), by(0)), 2.5)
}

func TestVariadicThatSpills(t *testing.T) {
	buffer := make([]byte, 100)
	args := []unsafe.Pointer{by(&buffer[0]), by(len(buffer)), by(cString(strings.Repeat("%d:%g ", 10) + "%s"))}
	for i := range 10 {
		args = append(args, by(int8(-i)), by(float64(i)+0.5))
	}
	n := invoke[int32](t, "i32 p u64 s ..."+strings.Repeat(" i8 f64", 10)+" s", Symbol("snprintf"), append(args, by(cString("end")))...)
	expect(t, "text", string(buffer[:n]), "0:0.5 -1:1.5 -2:2.5 -3:3.5 -4:4.5 -5:5.5 -6:6.5 -7:7.5 -8:8.5 -9:9.5 end")
}

func TestOnlyTheLowByteOfABoolCounts(t *testing.T) {
	for register, want := range map[uint64]uint8{0xffffffff_ffffff00: 0, 0x100: 0, 0xabcd01: 1, 0x02: 1, 0xff: 1} {
		expect(t, "bool", invoke[uint8](t, "b u64", calls(t).must("identity"), by(register)), want)
	}
}

func TestResultMayBeDiscarded(t *testing.T) {
	ran := false
	plan(t, bigType+" p "+bigType).Call(calls(t).must("reverse_after"), nil, by(callback(t, "v", func(*Frame) { ran = true })), by([1000]int{}))
	expect(t, "ran", ran, true)
}

func TestLeadingPointersByValue(t *testing.T) {
	c, self := calls(t), by(100)
	selector := func(name string) unsafe.Pointer { return asPointer(c.must(name)) }
	add, inset := plan(t, "i64 @ : i64 i64"), plan(t, rectType+" @ : "+rectType)
	expect(t, "a rect returns in memory", inset.ReturnsInMemory(), runtime.GOARCH == "amd64")

	var sums [3]int
	plan(t, "i64 @ i64").CallOn(c.must("add_to"), self, unsafe.Pointer(&sums[0]), []unsafe.Pointer{by(1)})
	add.CallWith(c.must("add"), self, nil, unsafe.Pointer(&sums[1]), []unsafe.Pointer{by(20), by(3)})
	add.CallResolved(c.must("resolve"), by(0), self, selector("add"), unsafe.Pointer(&sums[2]), []unsafe.Pointer{by(40), by(5)})
	expect(t, "sums", sums, [3]int{101, 123, 145})

	// A resolver may run +initialize, and so Go code.
	key := by(callback(t, "v", func(*Frame) { growStack(100) }))
	onFreshStack(func() {
		var rects [2]rect
		in := rect{1, 2, 3, 4}
		inset.CallResolved(c.must("resolve"), key, self, selector("inset"), unsafe.Pointer(&rects[0]), []unsafe.Pointer{unsafe.Pointer(&in)})
		inset.CallWith(c.must("inset"), self, nil, unsafe.Pointer(&rects[1]), []unsafe.Pointer{unsafe.Pointer(&in)})
		expect(t, "rects", rects, [2]rect{{101, 102, 3, 4}, {101, 102, 3, 4}})
	})
}

func TestCallbackMovesTheStack(t *testing.T) {
	c, grow := calls(t), callback(t, "v", func(*Frame) { growStack(500) })
	sum, reverse := plan(t, "i64 p i64 i64"), plan(t, bigType+" p "+bigType)
	onFreshStack(func() {
		var result int
		before := uintptr(unsafe.Pointer(&result))
		sum.Call(c.must("sum_after"), unsafe.Pointer(&result), by(grow), by(40), by(2))
		expect(t, "the stack moved", uintptr(unsafe.Pointer(&result)) != before, true)
		expect(t, "sum", result, 42)
	})
	onFreshStack(func() {
		var in, out [1000]int
		in[0], in[999] = 7, 9
		before := uintptr(unsafe.Pointer(&out))
		reverse.Call(c.must("reverse_after"), unsafe.Pointer(&out), by(grow), unsafe.Pointer(&in))
		expect(t, "the stack moved", uintptr(unsafe.Pointer(&out)) != before, true)
		expect(t, "ends", [...]int{in[0], out[0], out[999]}, [...]int{7, 9, 7})
	})
}

func TestPointeesAreOnTheHeapAndAlive(t *testing.T) {
	c, read := calls(t), plan(t, "i64 p p")
	grow := callback(t, "v", func(*Frame) { growStack(500) })
	onFreshStack(func() {
		value, result := 42, 0
		pointer := &value
		before := uintptr(unsafe.Pointer(pointer))
		read.Call(c.must("read_after"), unsafe.Pointer(&result), by(grow), unsafe.Pointer(&pointer))
		expect(t, "address", uintptr(unsafe.Pointer(&value)), before)
		expect(t, "value", result, 42)
	})

	pointer := new([4]int)
	watcher := weak.Make(pointer)
	check := callback(t, "v", func(*Frame) {
		runtime.GC()
		expect(t, "alive", watcher.Value() != nil, true)
	})
	read.Call(c.must("read_after"), nil, by(check), by(pointer))
}

func TestNothingIsAllocated(t *testing.T) {
	c, self := calls(t), by(1)
	inset, callRect := c.must("inset"), c.must("call_rect")
	method, caller := plan(t, rectType+" @ : "+rectType), plan(t, rectType+" p "+rectType)
	echo := callback(t, rectType+" @ : "+rectType, func(f *Frame) { setResult(f, arg[rect](f, 2)) })
	expect(t, "allocations", testing.AllocsPerRun(100, func() {
		var in, out rect
		method.CallWith(inset, self, nil, unsafe.Pointer(&out), []unsafe.Pointer{unsafe.Pointer(&in)})
		caller.Call(callRect, unsafe.Pointer(&out), unsafe.Pointer(&echo), unsafe.Pointer(&in))
	}), 0)
}

func TestUnderSignalsAndCollections(t *testing.T) {
	if pprof.StartCPUProfile(io.Discard) == nil {
		defer pprof.StopCPUProfile()
	}
	callLong, p := calls(t).must("call_long"), plan(t, "i64 p i64")
	double := callback(t, "i64 i64", func(f *Frame) {
		n := arg[int](f, 0)
		if n%5000 == 0 {
			growStack(100)
		}
		setResult(f, 2*n)
	})
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for i := range 30_000 {
				var result int
				if p.Call(callLong, unsafe.Pointer(&result), by(double), by(i)); result != 2*i {
					t.Errorf("twice %d is not %d", i, result)
					return
				}
			}
		})
	}
	group.Wait()
}

func TestMisuse(t *testing.T) {
	p, abs := plan(t, "i32 i32"), Symbol("abs")
	expectMention(t, recovered(func() { p.Call(abs, nil) }), `"i32 i32" takes 1 arguments, not 0`)
	expectMention(t, recovered(func() { p.Call(0, nil, by(1)) }), "nil function")
	expectMention(t, recovered(func() { p.CallOn(abs, nil, nil, nil) }), "does not start with 1 pointer")
	_, err := Prepare("v int")
	expectMention(t, err, `signature "v int"`, `unknown type "int"`)
}

func TestMissingLibrariesAndSymbols(t *testing.T) {
	library, err := Open("/nowhere/libmissing.so")
	expectMention(t, err, "libmissing.so")
	expect(t, "a symbol of a failed library", library.Symbol("abs"), 0)
	_, err = Open("")
	expectMention(t, err, "not the name of a library")
	expect(t, "a missing symbol", calls(t).Symbol("missing"), 0)
	expect(t, "a name with a NUL", Symbol("abs\x00x"), 0)
	expect(t, "a symbol is global", Symbol("add_to"), calls(t).must("add_to"))
}
