//go:build objcgo_edition2

package bridge

import (
	"sync"
	"syscall"
	"unsafe"
)

// Every root class answers this, since the runtime's weak references depend on it.
var askDeallocating = Method{Selector: "_isDeallocating", Signature: "b"}

var tellsOfDeallocs struct {
	once sync.Once
	does bool
}

func isDeallocating(object unsafe.Pointer) bool {
	tellsOfDeallocs.once.Do(func() { tellsOfDeallocs.does = MethodEncoding(objectClass.Get(), askDeallocating.sel()) != "" })
	return tellsOfDeallocs.does && Ask[bool](&askDeallocating, object)
}

func noticeDeallocs(unsafe.Pointer) {}
func beginDealloc(unsafe.Pointer)   {}
func endDealloc(unsafe.Pointer)     {}

var (
	objcInitWeak         = Function{Name: "objc_initWeak", Signature: "@ p @"}
	objcLoadWeakRetained = Function{Name: "objc_loadWeakRetained", Signature: "@ p"}
	objcDestroyWeak      = Function{Name: "objc_destroyWeak", Signature: "v p"}
)

// A weakSlot is C memory that the runtime clears when its object is deallocated.
type weakSlot struct{ memory unsafe.Pointer }

func newWeakSlot(object unsafe.Pointer) weakSlot {
	slot := weakSlot{Allocate(unsafe.Sizeof(object))}
	Invoke[unsafe.Pointer](&objcInitWeak, slot.memory, object)
	return slot
}

func (s weakSlot) loadRetained() unsafe.Pointer {
	return Invoke[unsafe.Pointer](&objcLoadWeakRetained, s.memory)
}

func (s weakSlot) destroy() {
	Invoke[Void](&objcDestroyWeak, s.memory)
	Free(s.memory)
}

var (
	zoneStatistics = Function{Name: "malloc_zone_statistics", Signature: "v p p"}
	resourceUsage  = Function{Name: "proc_pid_rusage", Signature: "i32 i32 i32 p"}
)

// nativeBytes returns what malloc has handed out, and the process's footprint,
// which has the images, surfaces and Metal buffers that are not malloc's.
func nativeBytes() (gauges [2]uint64) {
	const sizeInUse, physicalFootprint = 1, 9 // words of malloc_statistics_t and rusage_info_v0
	if zoneStatistics.exists() {
		statistics := new([4]uint64)
		Invoke[Void](&zoneStatistics, nil, unsafe.Pointer(statistics))
		gauges[0] = statistics[sizeInUse]
	}
	if resourceUsage.exists() {
		process, version, usage := int32(syscall.Getpid()), int32(0), new([12]uint64)
		resourceUsage.Call(nil, unsafe.Pointer(&process), unsafe.Pointer(&version), unsafe.Pointer(&usage))
		gauges[1] = usage[physicalFootprint]
	}
	return gauges
}

func returnFreedMemory() {}
