//go:build !objcgo_edition2

package bridge

import (
	"runtime"
	"sync/atomic"
	"time"
	"unsafe"
)

// A method works on a copy of its receiver, so Go may collect the variable that
// objc.Retain was given in the middle of a call. Calls on and with such an object
// are therefore counted, and its release waits for them. Objects that share a
// slot only wait for each other's calls too.
var guards [1 << 12]guard

type guard struct{ objects, calls atomic.Int32 }

func guardOf(object unsafe.Pointer) *guard { return &guards[uintptr(object)>>4%uintptr(len(guards))] }

func isGuarded(object unsafe.Pointer) bool {
	return object != nil && guardOf(object).objects.Load() != 0
}

// releaseDelay covers the time in which a call has the copy and is still
// converting its arguments, and so has not been counted.
const releaseDelay = 50 * time.Millisecond

// RetainWhileReachable keeps object alive until variable has been collected and no call uses it.
func RetainWhileReachable(variable *byte, object unsafe.Pointer) {
	if Retain(object) == nil {
		return
	}
	wary.Store(true)
	guardOf(object).objects.Add(1)
	runtime.AddCleanup(variable, releaseWhenIdle, object)
}

func releaseWhenIdle(object unsafe.Pointer) {
	time.AfterFunc(releaseDelay, func() {
		if guardOf(object).calls.Load() != 0 {
			releaseWhenIdle(object)
			return
		}
		guardOf(object).objects.Add(-1)
		releaseCollected(object)
	})
}

func (c *call) perform(result unsafe.Pointer, args []unsafe.Pointer) {
	if wary.Load() {
		c.countCall(1, args)
		defer c.countCall(-1, args)
	}
	c.cross(nil, false, result, args)
}

func (c *call) countCall(change int32, args []unsafe.Pointer) {
	if c.receiver != nil {
		guardOf(c.receiver).calls.Add(change)
	}
	for i, r := range c.parameters[:min(len(args), len(c.parameters))] {
		if r.kind == rawObject && *(*unsafe.Pointer)(args[i]) != nil {
			guardOf(*(*unsafe.Pointer)(args[i])).calls.Add(change)
		}
	}
}
