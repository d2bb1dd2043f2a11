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

static unsigned long invert(uintptr_t self, uintptr_t selector, unsigned long mask) {
	return ((unsigned long (*)(id, SEL, unsigned long))METHOD(self, selector))((id)self, (SEL)selector, mask);
}

static double areaOf(uintptr_t self, uintptr_t selector, Rect rect) {
	return ((double (*)(id, SEL, Rect))METHOD(self, selector))((id)self, (SEL)selector, rect);
}

static Rect frame(uintptr_t self, uintptr_t selector) {
	return ((Rect (*)(id, SEL))STRUCT_METHOD(self, selector))((id)self, (SEL)selector);
}
*/
import "C"

import "unsafe"

// A target is made of integers, which spares cgo its checks of pointer arguments
// and so makes it as fast as it can be.
type target struct{ self, selector C.uintptr_t }

func newTarget(self, selector unsafe.Pointer) target {
	return target{C.uintptr_t(uintptr(self)), C.uintptr_t(uintptr(selector))}
}

func (t target) invert(mask uint) uint {
	return uint(C.invert(t.self, t.selector, C.ulong(mask)))
}

func (t target) areaOf(width, height float64) float64 {
	return float64(C.areaOf(t.self, t.selector, C.Rect{width: C.double(width), height: C.double(height)}))
}

func (t target) frameHeight() float64 {
	return float64(C.frame(t.self, t.selector).height)
}
