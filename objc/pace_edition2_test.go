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
)

func TestPaceOfLargeObjects(t *testing.T) {
	useItems(t)
	const mebibyte = 1 << 20
	for goroutines, each := range map[int]int{1: 5000, 4: 250} {
		if testing.Short() || testenv.OnRunner() {
			each /= 5
		}
		call[int](itemClass, "takePeak")
		var workers sync.WaitGroup
		for range goroutines {
			workers.Go(func() {
				for range each {
					send[item](send[item](itemClass, "alloc", "! +o"), "initWithSize:", "!c +o i64", at(mebibyte))
				}
			})
		}
		workers.Wait()
		if peak := call[int](itemClass, "takePeak"); peak >= 256 {
			t.Errorf("%d goroutines had %d objects of 1 MiB at once", goroutines, peak)
		}
	}
}

// One call in ten returns a new object, and the others one that Go has.
func TestTenMillionCallsLeaveMemoryFlat(t *testing.T) {
	loadItems(t)
	calls := 10_000_000
	if testing.Short() || testenv.OnRunner() {
		calls /= 100
	}
	self, fresh := bridge.Method{Selector: "self", Signature: "! o"}, bridge.Method{Selector: "item", Signature: "! o"}
	collect(t)
	heap, live := heapBytes(), call[int](itemClass, "live")
	call[int](itemClass, "takePeak")
	var i item
	class := objc.GetClass("OWCheap").Ptr()
	for range calls / 10 {
		fresh.Send(class, unsafe.Pointer(&i))
		for range 9 {
			self.Send(i.Ptr(), unsafe.Pointer(&i))
		}
	}
	i = item{}
	collect(t)
	testenv.Equal(t, call[int](itemClass, "live"), live)
	if peak, growth := call[int](itemClass, "takePeak"), heapBytes()-heap; peak > 500_000 || growth > 48<<20 {
		t.Errorf("%d objects lived at once, and Go's heap grew by %d MiB", peak, growth>>20)
	}
}

func heapBytes() int {
	var statistics runtime.MemStats
	runtime.ReadMemStats(&statistics)
	return int(statistics.HeapAlloc)
}
