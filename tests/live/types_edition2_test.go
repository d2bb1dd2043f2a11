//go:build objcgo_edition2

package live

import (
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

func TestAnOSObjectKnowsItsKind(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		wheel := gadgets.WheelCreate()
		var visited gadgets.Part
		gadgets.PartVisit(wheel.Part, func(part gadgets.Part) { visited = part })
		again, isWheel := objc.As[gadgets.Wheel](visited)
		testenv.Equal(t, isWheel && again == wheel, true)

		_, isWheel = objc.As[gadgets.Wheel](gadgets.PartCreate())
		_, isPart := objc.As[gadgets.Part](gadget)
		testenv.Equal(t, isWheel || isPart, false)
	})
}

func TestOnlyGoFreesAnOSObject(t *testing.T) {
	withGadget(t, func(gadgets.Gadget) {
		var freed atomic.Bool
		part := gadgets.PartCreate()
		objc.SetDeallocListener(part, func() { freed.Store(true) })
		gadgets.Release(part)
		objc.Collect()
		testenv.Equal(t, freed.Load(), false)
		runtime.KeepAlive(part)
		testenv.Collect(t, freed.Load)
	})
}

func TestAMapWithObjectsForKeys(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		inverse := gadget.ByContents(map[foundation.URL][]byte{
			foundation.URL_URLWithString("file:///a"): []byte("one"),
			foundation.URL_URLWithString("file:///b"): []byte("two"),
		})
		testenv.Equal(t, len(inverse), 2)

		key := foundation.NewDataWithData([]byte("two"))
		_, isSame := inverse[key]
		url, isEqual := objc.Lookup(inverse, key)
		testenv.Equal(t, []any{isSame, isEqual, url.Path()}, []any{false, true, "/b"})
		_, isEqual = objc.Lookup(inverse, foundation.NewDataWithData([]byte("three")))
		testenv.Equal(t, isEqual, false)
		testenv.Equal(t, len(gadget.ByContents(nil)), 0)
	})
}
