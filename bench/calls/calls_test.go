//go:build cgo

package calls

import (
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/ebitengine/purego"
	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

func newGadget(b *testing.B) gadgets.Gadget {
	loadGadgets.Do(func() {
		path := testenv.ObjCLibrary(b, "../../tests/live/testdata/Gadgets.m")
		bridge.Use(&bridge.Library{Name: "Gadgets", Darwin: path, Linux: path})
	})
	gadget := gadgets.GadgetClass.New()
	b.Cleanup(gadget.Release)
	return gadget
}

var loadGadgets sync.Once

// The methods do next to nothing, so that the cost of the call is all there is.
func BenchmarkMessage(b *testing.B) {
	gadget := newGadget(b)
	direct := func(selector string) target { return newTarget(gadget.Ptr(), objc.Sel(selector).Ptr()) }
	invert, areaOf, frame := direct("invert:"), direct("areaOf:"), direct("frame")

	compare(b, "Integer",
		func() bool { return gadget.Invert(gadgets.MaskAny) == 0 },
		func() bool { return invert.invert(uint(gadgets.MaskAny)) == 0 })
	compare(b, "RectArgument",
		func() bool { return gadget.AreaOf(foundation.MakeRect(0, 0, 2, 3)) == 6 },
		func() bool { return areaOf.areaOf(2, 3) == 6 })
	compare(b, "RectResult",
		func() bool { return gadget.Frame().Size.Height == 4.5 },
		func() bool { return frame.frameHeight() == 4.5 })

	// Neither has a pool, and on GNUstep purego is spared the lookup.
	var registered func(self, selector uintptr, mask uint) uint
	purego.RegisterFunc(&registered, invert.function())
	bare := invert
	bare.pooled = 0
	compare(b, "IntegerByPurego",
		func() bool {
			return registered(uintptr(invert.self), uintptr(invert.selector), uint(gadgets.MaskAny)) == 0
		},
		func() bool { return bare.invert(uint(gadgets.MaskAny)) == 0 })
}

// compare alternates short bursts of the two and reports medians, so that both
// meet the same machine.
func compare(b *testing.B, name string, generated, direct func() bool) {
	compareBy(burst, b, name, generated, direct)
}

func compareBy(burst func(*testing.B, func() bool) float64, b *testing.B, name string, generated, direct func() bool) {
	b.Run(name, func(b *testing.B) {
		var ours, theirs []float64
		for b.Loop() {
			ours, theirs = append(ours, burst(b, generated)), append(theirs, burst(b, direct))
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(median(ours), "ns/generated")
		b.ReportMetric(median(theirs), "ns/cgo")
		b.ReportMetric(median(ours)/median(theirs), "ratio")
		b.ReportMetric(testing.AllocsPerRun(1000, func() { generated() }), "allocs/generated")
	})
}

const callsInBurst = 2000

func burst(b *testing.B, call func() bool) float64 {
	start := time.Now()
	for range callsInBurst {
		if !call() {
			b.Fatal("wrong result")
		}
	}
	return float64(time.Since(start).Nanoseconds()) / callsInBurst
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
