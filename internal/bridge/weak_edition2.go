//go:build objcgo_edition2

package bridge

import (
	"runtime"
	"unsafe"
)

// A Weak refers to an object without keeping it alive.
type Weak struct{ slot weakSlot }

// NewWeak returns nil for nil, and for an object that is being deallocated.
func NewWeak(object unsafe.Pointer) *Weak {
	if object == nil || isDeallocating(object) {
		return nil
	}
	w := &Weak{newWeakSlot(object)}
	runtime.AddCleanup(w, weakSlot.destroy, w.slot)
	return w
}

// Value returns the object, or nil once that is being deallocated.
func (w *Weak) Value() Ref {
	if w == nil {
		return Ref{}
	}
	defer runtime.KeepAlive(w)
	return Adopt(w.slot.loadRetained())
}
