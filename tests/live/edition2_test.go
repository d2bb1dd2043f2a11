//go:build objcgo_edition2

package live

import (
	"os"
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/gadgets"
	"github.com/objcgo/objcgo/objc"
)

// The stand-in for a web view is used from the tests' goroutines.
func init() { objc.SetMainThreadCheck(os.Getenv(programVariable) != "") }

type stringMap = map[string]string

func lookUp(m stringMap, key string) string { return m[key] }

// inPool makes none, since edition 2 must need none.
func inPool(t *testing.T, test func()) {
	t.Helper()
	testenv.Foundation(t)
	test()
}

func TestEveryKindOfResultIsFreedOnceGoDropsIt(t *testing.T) {
	withGadget(t, func(gadget gadgets.Gadget) {
		var freed atomic.Int32
		results := func() []objc.IObject {
			return []objc.IObject{
				gadget.NewBuffer(), gadget.NewlineSet(), gadget.Spare(), gadget.CopyParts()[0],
				gadgets.GadgetClass.Alloc().Init(), gadgets.NewGadget(), foundation.ArrayOf([]string{"a"}),
			}
		}()
		count := int32(len(results))
		for _, result := range results {
			objc.SetDeallocListener(result, func() { freed.Add(1) })
		}
		objc.Collect()
		testenv.Equal(t, freed.Load(), 0)
		runtime.KeepAlive(results)
		testenv.Collect(t, func() bool { return freed.Load() == count })
	})
}

// A titler has an optional method too, and no Has method for it.
type titler struct{ mover }

func (titler) TitleForGadget(gadgets.Gadget) string { return "titled" }

func TestATypeWithTheRequiredMethodsIsADelegate(t *testing.T) {
	checkDelegate(t, mover{10}, 11, "untitled")
	checkDelegate(t, &titler{mover{20}}, 21, "titled")
}
