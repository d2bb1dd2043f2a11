//go:build !objcgo_edition2

package objc

import (
	"fmt"
	"reflect"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// An Object is a pointer to an Objective-C object. Its zero value is nil.
//
// Cocoa's rules apply. A result is autoreleased unless its selector is in the
// alloc, new, copy, mutableCopy or init family. The main thread's event loop has
// a pool; on any other goroutine, and in any long loop, use
// [WithAutoreleasePool]. To keep an object beyond its pool, use [Retain].
type Object struct{ ptr unsafe.Pointer }

// ObjectFrom wraps a pointer to an object.
func ObjectFrom(ptr unsafe.Pointer) Object { return Object{bridge.SafePointer(ptr)} }

// adopt wraps a pointer that comes with a reference, which the program now owns.
func adopt(ptr unsafe.Pointer) Object { return Object{ptr} }

// Ptr returns the pointer to the object.
func (o Object) Ptr() unsafe.Pointer { return o.ptr }

// IsNil reports whether the pointer is nil.
func (o Object) IsNil() bool { return o.ptr == nil }

// Retain takes a reference to the object, for Release to give up. The function
// [Retain] leaves that to Go's collector.
//
//go:noinline
func (o Object) Retain() Object { return Object{bridge.Retain(o.ptr)} }

// Release gives up a reference to the object.
//
//go:noinline
func (o Object) Release() { bridge.Release(o.ptr) }

// Autorelease hands a reference to the current thread's pool.
//
//go:noinline
func (o Object) Autorelease() Object { return Object{bridge.Autorelease(o.ptr)} }

// WithAutoreleasePool runs task, then releases what was autoreleased meanwhile,
// even if task panics. A pool belongs to an OS thread, so the goroutine stays on
// one until then. Goroutines that task starts need pools of their own.
func WithAutoreleasePool(task func()) { bridge.WithPool(task) }

// Retain keeps an object alive until Go collects the variable that o points to:
//
//	window := appkit.NewWindow()
//	objc.Retain(&window)
//
// Copies of the variable do not count. Keep the pointer, or a closure that uses
// the variable, for as long as the object is needed. Do not give it an element
// of a slice that may grow: append copies the elements, and drops the originals.
func Retain(o IObject) {
	variable := reflect.ValueOf(o)
	if variable.Kind() != reflect.Pointer || variable.IsNil() {
		panic(fmt.Errorf("objc: Retain needs the address of a variable, as in objc.Retain(&x), not a %T", o))
	}
	bridge.RetainWhileReachable((*byte)(variable.UnsafePointer()), o.Ptr())
}

func wrapBlock(ptr unsafe.Pointer) Object { return Object{ptr} }

// handOut returns a Go method's result to C as it is: the program counts its references.
func handOut(object unsafe.Pointer, _ bool) unsafe.Pointer { return object }

func autoreleased(o Object) Object { return o.Autorelease() }

func inCallPool(call func()) { call() }
