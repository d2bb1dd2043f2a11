//go:build objcgo_edition2

package objc

import (
	"runtime"

	"github.com/objcgo/objcgo/internal/bridge"
)

// Free gives up Go's reference to an object now, and not when the collector gets
// to it. Any later use of o, or of another Go value for the same object, panics.
// The object itself lives on if something in Objective-C owns it.
func Free(o IObject) {
	if o != nil && !o.IsNil() {
		o.Autorelease().ref.Free() // which gets at the Object without using it
	}
}

// Collect releases every object that Go can no longer reach, and returns when
// that is done. It is for tests: it does not spare an object whose Ptr another
// goroutine has just taken.
func Collect() { bridge.Collect() }

// A Weak refers to an object without keeping it alive. A func that an object
// keeps, such as its delegate's, holds that object by a Weak to avoid a cycle.
// The zero Weak refers to nothing.
type Weak[T IObject] struct{ weak *bridge.Weak }

// NewWeak returns a weak reference to o.
func NewWeak[T IObject](o T) Weak[T] {
	defer runtime.KeepAlive(o)
	return Weak[T]{bridge.NewWeak(bridge.Pointer(o))}
}

// Value returns the object, or a nil one once it has been deallocated.
func (w Weak[T]) Value() T { return retype[T](Object{w.weak.Value()}) }

// SetMainThreadCheck says whether a call panics if its class is confined to the
// main thread and it is made on another. At first it does.
func SetMainThreadCheck(on bool) { bridge.SkipMainThreadCheck.Store(!on) }
