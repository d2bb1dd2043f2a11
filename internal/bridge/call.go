package bridge

import (
	"fmt"
	"sync/atomic"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// A call is one that needs more than a crossing into C. Its result and
// arguments travel beside it, or they would escape with its pointers.
type call struct {
	*callPlan
	layout   *ffi.Plan // the plan's own, unless there are variadic arguments
	target   ffi.Target
	receiver unsafe.Pointer // of a message
	name     string
}

// wary is set for good once some pointer needs a look before it is passed: a
// stand-in, or an object that edition 1's objc.Retain holds.
var wary atomic.Bool

// concerns reports whether the receiver or an argument is such a pointer.
func (p *callPlan) concerns(receiver unsafe.Pointer, args []unsafe.Pointer) bool {
	if isStandIn(receiver) || isGuarded(receiver) {
		return true
	}
	for i, r := range p.parameters[:min(len(args), len(p.parameters))] {
		if r.kind == rawObject || r.kind == rawPointer {
			if argument := *(*unsafe.Pointer)(args[i]); isStandIn(argument) || isGuarded(argument) {
				return true
			}
		}
	}
	return false
}

// isPlain reports whether a call with no receiver is only a crossing into C.
func (p *callPlan) isPlain(args []unsafe.Pointer) bool {
	return !p.needsCare && !p.pooled && (!wary.Load() || !p.concerns(nil, args))
}

// cross makes the call, whose arguments are in their C form.
func (c *call) cross(pool *ffi.Pool, retain bool, result unsafe.Pointer, args []unsafe.Pointer) {
	if hasSmallPointers {
		c.crossWithStandIns(pool, retain, result, args)
		return
	}
	c.layout.CallTarget(&c.target, pool, retain, result, args)
}

// An argumentList holds the addresses of arguments when some must be replaced.
// It is an array because whatever is put in a slice escapes.
type argumentList [32]unsafe.Pointer

func (c *call) checkFitsList(count int) {
	if count > len(argumentList{}) {
		panic(fmt.Errorf("objc: %s cannot be given so many arguments", c.name))
	}
}
