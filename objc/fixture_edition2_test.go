//go:build objcgo_edition2

package objc_test

import (
	"runtime"
	"sync"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
	"github.com/objcgo/objcgo/objc/objctest"
)

func TestMain(m *testing.M) {
	if objc.GetClass("NSObject").IsNil() {
		m.Run() // each test says what is missing
		return
	}
	objctest.Main(m)
}

type item struct {
	objc.Object `class:"OWItem"`
}

var (
	ownershipOnce sync.Once
	itemClass     = objc.LazyClass("OWItem")
)

// useItems loads testdata/ownership.m, and checks at the end of the test that
// each item that it made has been deallocated exactly once.
func useItems(t *testing.T) {
	t.Helper()
	loadItems(t)
	first := call[int](itemClass, "made")
	t.Cleanup(func() {
		last := call[int](itemClass, "made")
		for serial := first; serial < last; serial++ {
			if deallocsOf(serial) == 0 {
				testenv.Collect(t, func() bool { collect(t); return deallocsOf(serial) > 0 })
			}
			if count := deallocsOf(serial); count != 1 {
				t.Errorf("item %d was deallocated %d times", serial-first, count)
			}
		}
	})
}

func loadItems(t *testing.T) {
	t.Helper()
	testenv.Foundation(t)
	testenv.Clang(t)
	ownershipOnce.Do(func() {
		path := testenv.ObjCLibrary(t, "testdata/ownership.m")
		bridge.Use(&bridge.Library{Name: "Ownership", Darwin: path, Linux: path})
	})
}

func collect(t *testing.T) { objctest.OnMain(t, objc.Collect) }

func newItem() item { return send[item](itemClass, "item", "! o") }

func (i item) serial() int { return send[int](i, "serial", "! i64") }

func deallocsOf(serial int) int { return send[int](itemClass, "deallocsOf:", "! i64 i64", at(serial)) }

var methods objc.SyncCache[[2]string, *bridge.Method]

// send is the body of a generated method.
func send[T any](receiver objc.Handle, selector, signature string, args ...unsafe.Pointer) (result T) {
	method := methods.Load([2]string{selector, signature}, func(key [2]string) *bridge.Method {
		return &bridge.Method{Selector: key[0], Signature: key[1]}
	})
	method.Send(receiver.Ptr(), unsafe.Pointer(&result), args...)
	runtime.KeepAlive(receiver)
	return result
}

func at[T any](value T) unsafe.Pointer { return unsafe.Pointer(&value) }

type watcher struct{ saw func(item) item }

var watcherProtocol = bridge.Protocol{
	Name:     "OWWatcher",
	Methods:  []bridge.ProtocolMethod{{Selector: "saw:", Signature: "o o"}},
	Responds: func(any, int) bool { return true },
	Invoke: func(impl any, _ int, frame *bridge.Frame) {
		*(*item)(frame.Result()) = impl.(*watcher).saw(*(*item)(frame.Arg(0)))
	},
}

func (i item) setWatcher(saw func(item) item) {
	proxy := bridge.NewProxy(&watcherProtocol, &watcher{saw})
	defer bridge.Release(proxy)
	send[objc.Void](i, "setWatcher:", "! v @", at(proxy))
	bridge.Keep(i.Ptr(), proxy, "setWatcher:")
	runtime.KeepAlive(i)
}

func (i item) setChild(child item) { send[objc.Void](i, "setChild:", "! v o", at(child)) }

func (i item) pair() []item {
	array := send[unsafe.Pointer](i, "pair", "! t")
	defer bridge.Release(array)
	return bridge.GoSlice(array, func(object unsafe.Pointer) item { return item{objc.ObjectFrom(object)} })
}

var (
	borrowing = bridge.Signature{Text: "o o"}
	consuming = bridge.Signature{Text: "+o +o"}
)

func newBlock(signature *bridge.Signature, f func(item) item) unsafe.Pointer {
	return at(bridge.NewBlock(signature, func(frame *bridge.Frame) { *(*item)(frame.Result()) = f(*(*item)(frame.Arg(0))) }))
}

func free(o objc.Object) { objc.Free(o) }

func liveThings() int {
	objc.Collect()
	return call[int](thingClass, "live")
}
