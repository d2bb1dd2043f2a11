package stress

import (
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

// GNUstep 1.28 never releases a block observer, in Objective-C either. Without the
// references that it leaks, nothing of ours keeps the func.
func TestOnlyGNUstepKeepsARemovedBlockObserver(t *testing.T) {
	library := &bridge.Library{Name: "Observer", Linux: testenv.ObjCLibrary(t, "testdata/observer.m")}
	bridge.Use(library)
	leaked := bridge.Invoke[int](&bridge.Function{Library: library, Name: "referencesLeftToABlockObserver", Signature: "i64"})
	t.Logf("in Objective-C, GNUstep leaves %d references", leaked)

	var collected atomic.Bool
	objc.WithAutoreleasePool(func() {
		captured := new([64]byte)
		runtime.AddCleanup(captured, collected.Store, true)
		center := call[objc.Object](objc.GetClass("NSNotificationCenter"), "defaultCenter")
		observer := call[objc.Object](center, "addObserverForName:object:queue:usingBlock:", "Name", nil, nil, func(objc.Object) { captured[0]++ })
		call[objc.Void](center, "removeObserver:", observer)
		for range leaked {
			bridge.Release(observer.Ptr())
		}
	})
	testenv.Collect(t, collected.Load)
}
