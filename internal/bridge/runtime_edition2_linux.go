//go:build objcgo_edition2

package bridge

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// GNUstep cannot say that an object is being deallocated. We know it of those
// whose dealloc passes through Go: our own classes, and the owners of delegates.
var deallocs struct {
	sync.Mutex
	running []runningDealloc
	count   atomic.Int32
}

// The goroutine is part of it because another may reuse the address as soon as it is free.
type runningDealloc struct {
	object    unsafe.Pointer
	goroutine uintptr
}

func noticeDeallocs(class unsafe.Pointer) { watchDealloc(class) }

func beginDealloc(object unsafe.Pointer) {
	deallocs.Lock()
	defer deallocs.Unlock()
	deallocs.running = append(deallocs.running, runningDealloc{object, ffi.Goroutine()})
	deallocs.count.Store(int32(len(deallocs.running)))
}

func endDealloc(object unsafe.Pointer) {
	ended := runningDealloc{object, ffi.Goroutine()}
	deallocs.Lock()
	defer deallocs.Unlock()
	deallocs.running = slices.DeleteFunc(deallocs.running, func(d runningDealloc) bool { return d == ended })
	deallocs.count.Store(int32(len(deallocs.running)))
}

func isDeallocating(object unsafe.Pointer) bool {
	if deallocs.count.Load() == 0 {
		return false
	}
	deallocs.Lock()
	defer deallocs.Unlock()
	return slices.Contains(deallocs.running, runningDealloc{object, ffi.Goroutine()})
}

// GCC's runtime has no weak references. The class of each object that has one
// gets a release that clears it, under the lock that loading takes.
var weakTargets struct {
	reentrantMutex
	byObject sync.Map // object → *weakTarget
	classes  sync.Map // class → *sync.Once
}

type weakTarget struct{ object unsafe.Pointer }

type weakSlot struct{ target *weakTarget }

func newWeakSlot(object unsafe.Pointer) weakSlot {
	class := ClassOf(object)
	once, _ := weakTargets.classes.LoadOrStore(class, new(sync.Once))
	once.(*sync.Once).Do(func() {
		if !IsMetaClass(class) {
			wrapMethod(class, &release, releaseWeakTarget)
		}
	})
	target, _ := weakTargets.byObject.LoadOrStore(object, &weakTarget{object})
	return weakSlot{target.(*weakTarget)}
}

func releaseWeakTarget(self unsafe.Pointer, original func(unsafe.Pointer)) {
	target, isTarget := weakTargets.byObject.Load(self)
	if !isTarget || !weakTargets.enter() {
		original(self)
		return
	}
	if Ask[uint](&retainCount, self) > 1 {
		defer weakTargets.leave()
	} else {
		target.(*weakTarget).object = nil
		weakTargets.byObject.Delete(self)
		weakTargets.leave()
	}
	original(self)
}

func (s weakSlot) loadRetained() unsafe.Pointer {
	if weakTargets.enter() {
		defer weakTargets.leave()
	}
	return Retain(s.target.object)
}

func (weakSlot) destroy() {}

// nativeBytes returns the resident size. mallinfo would walk every free chunk.
func nativeBytes() (gauges [2]uint64) {
	text, _ := os.ReadFile("/proc/self/statm") // without it, only entries are counted
	if fields := strings.Fields(string(text)); len(fields) > 1 {
		pages, _ := strconv.ParseUint(fields[1], 10, 64)
		gauges[0] = pages * uint64(os.Getpagesize())
	}
	return gauges
}

var mallocTrim = Function{Name: "malloc_trim", Signature: "v p"}

// returnFreedMemory makes what was released show in the resident size.
func returnFreedMemory() {
	if mallocTrim.exists() {
		Invoke[Void](&mallocTrim, nil)
	}
}

// GNUstep has no main queue, and a run loop inside a callback delivers the next one.
func mainQueueIsHeld(<-chan struct{}) bool { return false }
