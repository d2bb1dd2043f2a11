// Bench compares ffi with direct cgo calls of the same C functions.
package main

/*
typedef struct { double x, y, width, height; } Rect;
typedef long Add(void *, void *, long, long);
typedef Rect Inset(void *, void *, Rect);
#define OPAQUE __attribute__((noinline, weak))

OPAQUE long add(void *self, void *selector, long a, long b) { return a + b; }
OPAQUE Rect inset(void *self, void *selector, Rect r) { r.x++; return r; }
OPAQUE void *lookUp(void *self, void *selector) { return selector; }

// Pointers come as integers, which spares cgo its checks and makes it as fast as it can be.
#define SELF (void *)self, (void *)selector
static long callAdd(long self, long selector, long a, long b) { return add(SELF, a, b); }
static Rect callInset(long self, long selector, Rect r) { return inset(SELF, r); }
static long sendAdd(long self, long selector, long a, long b) { return ((Add *)lookUp(SELF))(SELF, a, b); }
static Rect sendInset(long self, long selector, Rect r) { return ((Inset *)lookUp(SELF))(SELF, r); }
static void repeat(void *callback, long n) { while (n--) ((long (*)(long))callback)(n); }
extern long exported(long);
*/
import "C"

import (
	"fmt"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

const rounds, callsPerRound = 200, 10_000

// compare alternates the two and keeps the best round of each, which a busy machine disturbs least.
func compare(name string, cgo, ours func()) {
	best := [2]time.Duration{time.Hour, time.Hour}
	for range rounds {
		for i, round := range []func(){cgo, ours} {
			start := time.Now()
			round()
			best[i] = min(best[i], time.Since(start))
		}
	}
	theirs, mine := float64(best[0])/callsPerRound, float64(best[1])/callsPerRound
	fmt.Printf("%-20s cgo %5.1f ns   ffi %5.1f ns   %.2fx\n", name, theirs, mine, mine/theirs)
}

func each(call func()) func() {
	return func() {
		for range callsPerRound {
			call()
		}
	}
}

func prepare(signature string) *ffi.Plan {
	plan, err := ffi.Prepare(signature)
	if err != nil {
		panic(err)
	}
	return plan
}

func main() {
	const rect = "{32,8,f64@0,f64@8,f64@16,f64@24}"
	addPlan, insetPlan := prepare("i64 @ : i64 i64"), prepare(rect+" @ : "+rect)
	add, inset, lookUp, exported := unsafe.Pointer(C.add), unsafe.Pointer(C.inset), unsafe.Pointer(C.lookUp), unsafe.Pointer(C.exported)
	self := C.malloc(1)

	compare("integers", each(func() { C.callAdd(0, 0, 1, 2) }), each(func() {
		a, b, sum := 1, 2, 0
		addPlan.CallWith(uintptr(add), self, add, unsafe.Pointer(&sum), []unsafe.Pointer{unsafe.Pointer(&a), unsafe.Pointer(&b)})
	}))
	compare("integers, looked up", each(func() { C.sendAdd(0, C.long(uintptr(add)), 1, 2) }), each(func() {
		a, b, sum := 1, 2, 0
		addPlan.CallResolved(uintptr(lookUp), self, self, add, unsafe.Pointer(&sum), []unsafe.Pointer{unsafe.Pointer(&a), unsafe.Pointer(&b)})
	}))
	compare("rect", each(func() { C.callInset(0, 0, C.Rect{}) }), each(func() {
		var in, out C.Rect
		insetPlan.CallWith(uintptr(inset), self, inset, unsafe.Pointer(&out), []unsafe.Pointer{unsafe.Pointer(&in)})
	}))
	compare("rect, looked up", each(func() { C.sendInset(0, C.long(uintptr(inset)), C.Rect{}) }), each(func() {
		var in, out C.Rect
		insetPlan.CallResolved(uintptr(lookUp), self, self, inset, unsafe.Pointer(&out), []unsafe.Pointer{unsafe.Pointer(&in)})
	}))
	callback := ffi.NewCallback(prepare("i64 i64"), func(f *ffi.Frame) { *(*int)(f.Result()) = *(*int)(f.Arg(0)) }).Pointer()
	compare("callback", func() { C.repeat(exported, callsPerRound) }, func() { C.repeat(*(*unsafe.Pointer)(unsafe.Pointer(&callback)), callsPerRound) })
}
