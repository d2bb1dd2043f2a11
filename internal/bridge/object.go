package bridge

import (
	"fmt"
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// A Handle wraps a pointer of the Objective-C runtime.
type Handle interface{ Ptr() unsafe.Pointer }

// Pointer returns the pointer that a [Handle] wraps, and nil for nil. The caller
// keeps the handle alive.
func Pointer(object any) unsafe.Pointer {
	switch object := object.(type) {
	case nil:
		return nil
	case Handle:
		pointer := object.Ptr()
		cameBack(pointer)
		return pointer
	}
	panic(fmt.Errorf("objc: a %T is not an Objective-C object", object))
}

var (
	alloc       = Method{Selector: "alloc", Signature: "@"}
	newInstance = Method{Selector: "new", Signature: "@"}
	retain      = Method{Selector: "retain", Signature: "@"}
	release     = Method{Selector: "release", Signature: "v"}
	autorelease = Method{Selector: "autorelease", Signature: "@"}
	retainCount = Method{Selector: "retainCount", Signature: "u64"}
)

// Retain takes a reference to an object, which may be nil.
func Retain(object unsafe.Pointer) unsafe.Pointer { return Ask[unsafe.Pointer](&retain, object) }

// NewReference takes a reference to the object that a [Handle] wraps.
func NewReference(object any) unsafe.Pointer {
	pointer := Retain(Pointer(object))
	runtime.KeepAlive(object)
	return pointer
}

// Release gives up a reference to an object, which may be nil. In edition 2 the
// object has a pool to be deallocated in.
func Release(object unsafe.Pointer) {
	if !Automatic {
		releaseBare(object)
	} else if object != nil && !isTagged(object) {
		plan := release.plan.get(methodPrefix, release.Signature).Plan
		var target ffi.Target
		aimMessage(&target, plan, object, release.sel())
		plan.CallTarget(&target, &callPool, false, nil, nil)
	}
}

func releaseBare(object unsafe.Pointer) {
	if object != nil && !isTagged(object) {
		send(release.plan.get(methodPrefix, release.Signature).Plan, object, release.sel(), nil, nil)
	}
}

// Autorelease hands a reference to the current thread's pool.
func Autorelease(object unsafe.Pointer) unsafe.Pointer {
	return Ask[unsafe.Pointer](&autorelease, object)
}

// callPool is the pool that a call of edition 2 has. It is set as the runtime starts.
var callPool ffi.Pool

// WithPool runs task inside an autorelease pool. A pool belongs to a thread, so
// the goroutine stays on its thread meanwhile.
func WithPool(task func()) {
	defer leavePool(enterPool())
	task()
}

func enterPool() (token uintptr) {
	mustStart() // which may panic, so before the thread is locked
	runtime.LockOSThread()
	return pushPool()
}

func leavePool(token uintptr) {
	defer runtime.UnlockOSThread()
	popPool(token)
}

// ReleaseWhenCollected gives up a reference to object once holder is unreachable.
func ReleaseWhenCollected[T any](holder *T, object unsafe.Pointer) {
	runtime.AddCleanup(holder, releaseCollected, object)
}

var (
	responderClass = ClassRef{Name: "NSResponder"}
	isKindOfClass  = Method{Selector: "isKindOfClass:", Signature: "b #"}
)

func releaseCollected(object unsafe.Pointer) {
	WithPool(func() {
		// Views and windows must be deallocated on the main thread.
		if responder := responderClass.Find(); responder != nil && Ask[bool](&isKindOfClass, object, responder) {
			PostToMain(func() { Release(object) })
		} else {
			Release(object)
		}
	})
}
