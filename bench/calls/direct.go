package calls

/*
#cgo LDFLAGS: -lobjc
#include <objc/message.h>
#include <objc/runtime.h>
#include <stdint.h>

typedef struct { double x, y, width, height; } Rect;

// What the compiler makes of a message.
#if !defined(__APPLE__)
#define METHOD(self, selector) objc_msg_lookup((id)self, (SEL)selector)
#define STRUCT_METHOD METHOD
#elif defined(__x86_64__)
#define METHOD(self, selector) objc_msgSend
#define STRUCT_METHOD(self, selector) objc_msgSend_stret
#else
#define METHOD(self, selector) objc_msgSend
#define STRUCT_METHOD METHOD
#endif

#ifdef __APPLE__
void *objc_autoreleasePoolPush(void);
void objc_autoreleasePoolPop(void *);
#endif

static uintptr_t poolClass, newSelector, retainSelector, releaseSelector;

static void start(void) {
	poolClass = (uintptr_t)objc_getClass("NSAutoreleasePool");
	newSelector = (uintptr_t)sel_registerName("new");
	retainSelector = (uintptr_t)sel_registerName("retain");
	releaseSelector = (uintptr_t)sel_registerName("release");
}

static uintptr_t send(uintptr_t self, uintptr_t selector) {
	return (uintptr_t)((id (*)(id, SEL))METHOD(self, selector))((id)self, (SEL)selector);
}

// What the compiler makes of @autoreleasepool.
#ifdef __APPLE__
#define PUSH(pooled) void *pool = pooled ? objc_autoreleasePoolPush() : 0
#define POP if (pool) objc_autoreleasePoolPop(pool)
#else
#define PUSH(pooled) uintptr_t pool = pooled ? send(poolClass, newSelector) : 0
#define POP if (pool) send(pool, releaseSelector)
#endif

static unsigned long invert(uintptr_t self, uintptr_t selector, int pooled, unsigned long mask) {
	PUSH(pooled);
	mask = ((unsigned long (*)(id, SEL, unsigned long))METHOD(self, selector))((id)self, (SEL)selector, mask);
	POP;
	return mask;
}

static double areaOf(uintptr_t self, uintptr_t selector, int pooled, Rect rect) {
	PUSH(pooled);
	double area = ((double (*)(id, SEL, Rect))METHOD(self, selector))((id)self, (SEL)selector, rect);
	POP;
	return area;
}

static Rect frame(uintptr_t self, uintptr_t selector, int pooled) {
	PUSH(pooled);
	Rect rect = ((Rect (*)(id, SEL))STRUCT_METHOD(self, selector))((id)self, (SEL)selector);
	POP;
	return rect;
}

static uintptr_t object(uintptr_t self, uintptr_t selector, int retains) {
	PUSH(1);
	uintptr_t result = send(self, selector);
	if (retains) send(result, retainSelector);
	POP;
	return result;
}

static void release(uintptr_t object) {
	PUSH(1);
	send(object, releaseSelector);
	POP;
}

static uintptr_t function(uintptr_t self, uintptr_t selector) { return (uintptr_t)METHOD(self, selector); }
*/
import "C"

import (
	"runtime"
	"unsafe"
	"weak"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A target is made of integers, which spares cgo its checks of pointer arguments
// and so makes it as fast as it can be. It has a pool where our calls do.
type target struct {
	self, selector C.uintptr_t
	pooled         C.int
}

func newTarget(self, selector unsafe.Pointer) target {
	C.start()
	t := target{self: C.uintptr_t(uintptr(self)), selector: C.uintptr_t(uintptr(selector))}
	if bridge.Automatic {
		t.pooled = 1
	}
	return t
}

func (t target) invert(mask uint) uint {
	return uint(C.invert(t.self, t.selector, t.pooled, C.ulong(mask)))
}

func (t target) areaOf(width, height float64) float64 {
	return float64(C.areaOf(t.self, t.selector, t.pooled, C.Rect{width: C.double(width), height: C.double(height)}))
}

func (t target) frameHeight() float64 {
	return float64(C.frame(t.self, t.selector, t.pooled).height)
}

func (t target) object() uintptr { return uintptr(C.object(t.self, t.selector, 0)) }

// function returns what a send calls: on GNUstep, the method as it has been looked up.
func (t target) function() uintptr { return uintptr(C.function(t.self, t.selector)) }

// A plainCell is the least that automatic memory with identity can cost.
type plainCell struct {
	object C.uintptr_t
	self   weak.Pointer[plainCell]
}

func (t target) newCell() *plainCell {
	cell := &plainCell{object: C.object(t.self, t.selector, 1)}
	cell.self = weak.Make(cell)
	runtime.AddCleanup(cell, func(object C.uintptr_t) { C.release(object) }, cell.object)
	return cell
}
