//go:build cgo && objcgo_edition2

package calls

import (
	"runtime"
	"testing"
	"time"

	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

func BenchmarkObject(b *testing.B) {
	gadget, known := newGadget(b), newGadget(b)
	gadget.SetDelegateObject(known)
	delegate := newTarget(gadget.Ptr(), objc.Sel("delegate").Ptr())
	compare(b, "Known",
		func() bool { return !gadget.Delegate().IsNil() },
		func() bool { return delegate.object() != 0 })

	fresh := newTarget(gadget.Ptr(), objc.Sel("newlineSet").Ptr())
	compareBy(burstAndCollect, b, "New",
		func() bool { return !gadget.NewlineSet().IsNil() },
		func() bool { return fresh.newCell() != nil })
}

// burstAndCollect counts the time until every object has been released again.
func burstAndCollect(b *testing.B, call func() bool) float64 {
	const bursts = 100
	before, start := gadgets.GadgetClass.LiveCount(), time.Now()
	for range bursts {
		burst(b, call)
	}
	for runtime.GC(); gadgets.GadgetClass.LiveCount() > before; time.Sleep(100 * time.Microsecond) {
		if time.Since(start) > time.Minute {
			b.Fatal("the objects were never released")
		}
	}
	return float64(time.Since(start).Nanoseconds()) / (bursts * callsInBurst)
}
