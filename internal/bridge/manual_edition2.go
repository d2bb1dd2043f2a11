//go:build objcgo_edition2

package bridge

import (
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// Programs written for manual reference counts keep working: Retain keeps an
// object until the matching Release, and no Release takes what Go holds.
var pins struct {
	sync.Mutex
	counts map[*cell]int
}

// Pin keeps r reachable until the matching [Ref.Unpin].
func (r Ref) Pin() {
	if r.cell == nil {
		return
	}
	pins.Lock()
	defer pins.Unlock()
	if pins.counts == nil {
		pins.counts = map[*cell]int{}
	}
	pins.counts[r.cell]++
}

// Unpin undoes a [Ref.Pin], if there is one to undo.
func (r Ref) Unpin() { unpin(r.cell, false) }

func unpin(c *cell, entirely bool) {
	pins.Lock()
	defer pins.Unlock()
	if pins.counts[c] > 1 && !entirely {
		pins.counts[c]--
	} else {
		delete(pins.counts, c)
	}
}

func isManualCall(selector string) bool {
	switch selector {
	case retain.Selector, release.Selector, autorelease.Selector, dealloc.Selector, setReleasedWhenClosed.Selector:
		return true
	}
	return false
}

var autoreleasePoolClass = ClassRef{Name: "NSAutoreleasePool"}

// answerManualCall reports whether a message has been dealt with, and must not be sent.
func answerManualCall(selector string, plan *callPlan, receiver, result unsafe.Pointer) bool {
	if !isManualCall(selector) {
		// A pool would die with that of the call that made it. Nil serves as well.
		return plan.result.transfers && receiver == autoreleasePoolClass.Find()
	}
	switch selector {
	case retain.Selector:
		wrap(receiver).Pin()
	case release.Selector, autorelease.Selector:
		wrap(receiver).Unpin()
	case setReleasedWhenClosed.Selector:
		if lineageOf(receiver) != window {
			return false
		}
		stopReleasingWhenClosed(receiver)
	}
	switch plan.result.kind {
	case wrapped:
		*(*Ref)(result) = wrap(receiver)
	case temporary:
		*(*unsafe.Pointer)(result) = Retain(receiver)
	case rawPointer:
		*(*unsafe.Pointer)(result) = receiver
	}
	return true
}

var programsPools sync.Map // goroutine → true

// WithProgramsPool is [WithPool] for the program's own use. A C pointer that a
// call returns inside it stays valid until it ends, as in Objective-C.
func WithProgramsPool(task func()) {
	if _, isNested := programsPools.LoadOrStore(ffi.Goroutine(), true); !isNested {
		defer programsPools.Delete(ffi.Goroutine())
	}
	WithPool(task)
}

func isInProgramsPool() bool {
	_, ok := programsPools.Load(ffi.Goroutine())
	return ok
}
