//go:build objcgo_edition2

package objc

import (
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// An Object is an Objective-C object, which lives as long as Go can reach it.
// Its zero value is nil. Two are == if they are the same object.
type Object struct{ ref bridge.Ref }

// ObjectFrom returns the object at ptr, and retains it. For an object that Go
// has already, use [As].
func ObjectFrom(ptr unsafe.Pointer) Object { return Object{bridge.Wrap(ptr)} }

// adopt wraps a pointer that comes with a reference, which the collector now owns.
func adopt(ptr unsafe.Pointer) Object { return Object{bridge.Adopt(ptr)} }

// Ptr returns the pointer to the object. That keeps the object alive only for a
// moment, as a cast needs: follow a longer use with runtime.KeepAlive(o).
//
//go:noinline
func (o Object) Ptr() unsafe.Pointer { return o.ref.Expose() }

// IsNil reports whether there is no object.
func (o Object) IsNil() bool { return o == Object{} }

// Retain keeps the object until the matching Release, even if Go cannot reach it.
//
//go:noinline
func (o Object) Retain() Object {
	o.ref.Pin()
	return o
}

// Release undoes a Retain. It never frees an object that Go can reach; [Free] does.
//
//go:noinline
func (o Object) Release() { o.ref.Unpin() }

// Autorelease is Release.
//
//go:noinline
func (o Object) Autorelease() Object {
	o.ref.Unpin()
	return o
}

// WithAutoreleasePool runs task in a pool. No call needs that, but a C pointer
// that one returns, as Bytes does, is then valid until task returns.
func WithAutoreleasePool(task func()) { bridge.WithProgramsPool(task) }

// Retain does nothing, since every variable keeps its object.
func Retain(IObject) {}

// wrapBlock copies, because a block may be on the stack.
func wrapBlock(ptr unsafe.Pointer) Object { return adopt(bridge.CopyBlock(ptr)) }

func handOut(object unsafe.Pointer, owned bool) unsafe.Pointer {
	return bridge.Wrap(object).HandOut(owned)
}

func autoreleased(o Object) Object { return o }

// inCallPool gives a call that has no signature the pool that others have.
func inCallPool(call func()) { bridge.WithPool(call) }
