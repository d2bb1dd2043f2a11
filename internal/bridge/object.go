package bridge

import (
	"fmt"
	"runtime"
	"unsafe"
)

// A Handle wraps a pointer of the Objective-C runtime.
type Handle interface{ Ptr() unsafe.Pointer }

// Pointer returns the pointer that a [Handle] wraps, and nil for nil.
func Pointer(object any) unsafe.Pointer {
	switch object := object.(type) {
	case nil:
		return nil
	case Handle:
		return object.Ptr()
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

// Release gives up a reference to an object, which may be nil.
func Release(object unsafe.Pointer) {
	if object != nil {
		send(release.plan.get(methodPrefix, release.Signature).Plan, object, release.sel(), nil, nil)
	}
}

// Autorelease hands a reference to the current thread's pool.
func Autorelease(object unsafe.Pointer) unsafe.Pointer {
	return Ask[unsafe.Pointer](&autorelease, object)
}

// WithPool runs task inside an autorelease pool. A pool belongs to a thread, so
// the goroutine stays on its thread meanwhile.
func WithPool(task func()) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer popPool(pushPool())
	task()
}

// ReleaseWhenCollected gives up a reference to object once holder is unreachable.
func ReleaseWhenCollected[T any](holder *T, object unsafe.Pointer) {
	runtime.AddCleanup(holder, releaseCollected, object)
}

var (
	responderClass      = ClassRef{Name: "NSResponder"}
	isKindOfClass       = Method{Selector: "isKindOfClass:", Signature: "b #"}
	performOnMainThread = Method{Selector: "performSelectorOnMainThread:withObject:waitUntilDone:", Signature: "v : @ b"}
)

func releaseCollected(object unsafe.Pointer) {
	WithPool(func() {
		// Views and windows must be deallocated on the main thread.
		if responder := responderClass.Find(); responder != nil && Ask[bool](&isKindOfClass, object, responder) {
			selector, nothing, wait := release.sel(), unsafe.Pointer(nil), false
			performOnMainThread.Send(object, nil, unsafe.Pointer(&selector), unsafe.Pointer(&nothing), unsafe.Pointer(&wait))
			return
		}
		Release(object)
	})
}
