//go:build !objcgo_edition2

package live

import (
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

type stringMap = foundation.Dictionary

func lookUp(m stringMap, key string) string { return foundation.DictToMap[string, string](m)[key] }

func inPool(t *testing.T, test func()) {
	t.Helper()
	testenv.Foundation(t)
	objc.WithAutoreleasePool(test)
}

func TestNewBufferIsOwnedAndNewlineSetIsNot(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		before := gadgets.Gadget_LiveCount()
		var buffer objc.Object
		objc.WithAutoreleasePool(func() {
			buffer = gadget.NewBuffer()
			gadget.NewlineSet()
			testenv.Equal(t, gadgets.Gadget_LiveCount(), before+2)
		})
		testenv.Equal(t, gadgets.Gadget_LiveCount(), before+1)
		buffer.Release()
		testenv.Equal(t, gadgets.Gadget_LiveCount(), before)
	})
}

func TestOwnedResults(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		before := gadgets.Gadget_LiveCount()
		var spare, made gadgets.Gadget
		objc.WithAutoreleasePool(func() {
			spare, made = gadget.Spare(), gadgets.GadgetClass.Alloc().Init()
			gadgets.NewGadget()
			// Go cannot release the array, and its elements must outlive the call.
			testenv.Equal(t, gadget.CopyParts()[0].Tag(), "part")
		})
		testenv.Equal(t, gadgets.Gadget_LiveCount(), before+2)
		spare.Release()
		made.Release()
		testenv.Equal(t, gadgets.Gadget_LiveCount(), before)
	})
}
