package live

import (
	"math"
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

func TestCFunctionsStructsAndConstants(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		testenv.Equal(t, gadgets.MixedScale(gadgets.Mixed{Ratio: 0.5, Count: -3, Weight: 8}, 2), gadgets.Mixed{Ratio: 1, Count: -6, Weight: 16})
		testenv.Equal(t, gadgets.Apply(func(x float64, n int32) float64 { return x * float64(n) }, 1.5), -4.5)
		testenv.Equal(t, gadgets.Greeting(), "hello")
		testenv.Equal(t, gadgets.Limit, 16)
		testenv.Equal(t, gadget.Invert(0), gadgets.MaskAny)
		testenv.Equal(t, gadgets.String_GadgetName(foundation.String_StringWithString("my")), "my gadget")
	})
}

func TestBitFieldsAndUnions(t *testing.T) {
	withGadget(t, func(gadgets.Gadget) {
		var flags gadgets.Flags
		flags.SetLevel(-15)
		flags.SetSerial(1<<20 - 2)
		flags = gadgets.FlagsAdvance(flags)
		testenv.Equal(t, []int{int(flags.Ready()), int(flags.Level()), int(flags.Serial())}, []int{1, -16, 1<<20 - 1})

		var bits gadgets.Bits
		bits.SetReal(1.5)
		testenv.Equal(t, gadgets.BitsWhole(bits), math.Float32bits(1.5))
	})
}

func TestArgumentsThatSpillToAFixtureStack(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		got := gadget.SpillBCDEFGHFirstSecondLast(1, -2, -3, -4, 5, -6, 7, -8, foundation.MakeRect(9, 0, 0, 0), foundation.MakeRect(0, 0, 0, 10), 11.5)
		testenv.Equal(t, got, "1 -2 -3 -4 5 -6 7 -8 9 10 11.5")
	})
}

func TestMessagesAllocateNothing(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		testenv.Equal(t, testing.AllocsPerRun(100, func() {
			gadget.Invert(1)
			gadget.AreaOf(gadget.Frame())
			gadget.IsEqual(gadget)
			gadgets.Gadget_LiveCount()
		}), 0)
	})
}

func TestTypedCollections(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		testenv.Equal(t, gadget.Encode([]string{"é", ""}), map[string][]byte{"é": {0xC3, 0xA9}, "": {}})
	})
}

func TestBlocks(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		gadget.SetNames([]string{"a", "b", "c"})
		var seen string
		gadget.Each(func(item objc.Object, stop *bool) {
			seen += item.Description()
			*stop = len(seen) == 2
		})
		testenv.Equal(t, seen, "ab")

		testenv.Equal(t, gadget.Transform(func(mixed gadgets.Mixed, frame foundation.Rect) gadgets.Mixed {
			return gadgets.Mixed{Ratio: -mixed.Ratio, Count: mixed.Count + 1, Weight: mixed.Weight * frame.Size.Height}
		}), gadgets.Mixed{Ratio: -0.5, Count: 3, Weight: 36})

		var value float64
		gadget.OnNewThread(func(received float64) { value = received })
		testenv.Equal(t, value, 2.5)
	})
}

func TestBlockHandedToGoCanBeCalledLater(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		var answer func()
		gadget.Ask(func(question string, reply func(string)) { answer = func() { reply(question + " Go") } })
		runtime.GC()
		answer()
		testenv.Equal(t, gadget.Tag(), "name? Go")
	})
}

func TestAMillionBlocksStayFlat(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		rounds := 0
		testenv.Flat(t, 1_000_000, func() {
			rounds++
			captured := rounds
			gadget.SetCounter(func(n int) int { return n + captured })
		})
		testenv.Equal(t, gadget.Counter()(0), rounds)
	})
}

func TestDelegateWithStructsFloatsAndAnOptionalMethod(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		delegate := &gadgets.GadgetDelegate{}
		delegate.SetGadgetWillMoveToSpeed(func(sender gadgets.Gadget, frame foundation.Rect, speed float32) foundation.Rect {
			testenv.Equal(t, sender, gadget)
			frame.Origin.X += float64(speed)
			return frame
		})
		gadget.SetDelegate(delegate)
		testenv.Equal(t, gadget.MoveTo(foundation.MakeRect(1, 2, 3, 4)), foundation.MakeRect(1.5, 2, 3, 4))

		testenv.Equal(t, []any{gadget.Title(), gadget.Delegate().HasTitleForGadget()}, []any{"untitled", false})
		delegate.SetTitleForGadget(func(gadgets.Gadget) string { return "titled" })
		testenv.Equal(t, []any{gadget.Title(), gadget.Delegate().HasTitleForGadget()}, []any{"titled", true})
		testenv.Equal(t, objc.GoValue(gadget.Delegate()) == any(delegate), true)
	})
}

// A steerer is a delegate as DarwinKit's interface has it: every method, and Has for the optional one.
type steerer struct {
	mover
	isTitled bool
}

func (steerer) TitleForGadget(gadgets.Gadget) string { return "steered" }
func (s steerer) HasTitleForGadget() bool            { return s.isTitled }

// A mover has only the required method.
type mover struct{ by float64 }

func (m mover) GadgetWillMoveToSpeed(_ gadgets.Gadget, frame foundation.Rect, _ float32) foundation.Rect {
	frame.Origin.X += m.by
	return frame
}

func checkDelegate(t *testing.T, delegate gadgets.PGadgetDelegate, wantX float64, wantTitle string) {
	t.Helper()
	withGadget(t, func(gadget gadgets.Gadget) {
		gadget.SetDelegate(delegate)
		testenv.Equal(t, gadget.MoveTo(foundation.MakeRect(1, 2, 3, 4)), foundation.MakeRect(wantX, 2, 3, 4))
		testenv.Equal(t, gadget.Title(), wantTitle)
	})
}

func TestATypeWithDarwinKitsInterfaceIsADelegate(t *testing.T) {
	checkDelegate(t, steerer{mover{10}, true}, 11, "steered")
	checkDelegate(t, &steerer{mover{20}, false}, 21, "untitled")
}

func TestDelegateLivesExactlyAsLongAsItsOwner(t *testing.T) {
	var collected atomic.Bool
	withGadget(t, func(gadget gadgets.Gadget) {
		objc.WithAutoreleasePool(func() {
			delegate := &gadgets.GadgetDelegate{}
			delegate.SetTitleForGadget(func(gadgets.Gadget) string { return "alive" })
			runtime.AddCleanup(delegate, collected.Store, true)
			gadget.SetDelegate(delegate)
		})
		runtime.GC()
		testenv.Equal(t, gadget.Title(), "alive")
	})
	testenv.Collect(t, collected.Load)
}
