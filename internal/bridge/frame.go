package bridge

import (
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// A Frame holds the arguments and the result of a call from C into Go. It is
// valid until that call returns.
type Frame struct {
	call     *ffi.Frame
	plan     *callPlan
	implicit int // how many C arguments come before the declared ones
	objects  frameObjects
}

// Arg returns the address of an argument. It counts from the first declared
// parameter, leaving out self, _cmd and the block.
func (f *Frame) Arg(i int) unsafe.Pointer {
	if Automatic && f.plan.marked {
		return f.markedArg(i)
	}
	return f.rawArg(i)
}

// Result returns where to store the result, which starts as zero.
func (f *Frame) Result() unsafe.Pointer {
	if Automatic && f.plan.marked {
		return f.markedResult()
	}
	return f.call.Result()
}

func (f *Frame) rawArg(i int) unsafe.Pointer { return f.call.Arg(f.implicit + i) }

// receiver returns self, or the block.
func (f *Frame) receiver() unsafe.Pointer { return *(*unsafe.Pointer)(f.call.Arg(0)) }

// A Frame is handed to a func value, so it cannot be on the stack.
var frames sync.Pool

func newCallback(plan *callPlan, implicit int, handler func(*Frame)) ffi.Callback {
	return ffi.NewCallback(plan.Plan, func(call *ffi.Frame) {
		frame, _ := frames.Get().(*Frame)
		if frame == nil {
			frame = new(Frame)
		}
		frame.call, frame.plan, frame.implicit = call, plan, implicit
		if hasSmallPointers {
			frame.useStandIns()
		}
		frame.serve(handler)
		if hasSmallPointers && plan.result.kind.isObject() {
			toCForms(unsafe.Slice((*unsafe.Pointer)(call.Result()), 1))
		}
		frames.Put(frame)
	})
}
