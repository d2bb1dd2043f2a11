//go:build darwin

// These tests hold the stand-in to what Apple documents of its runtime.
package runner

import (
	"os"
	"os/exec"
	"runtime"
	"sync"
	"syscall"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

// call takes and gives pointers as numbers, since a tagged one is no address.
func call(name string, args ...uintptr) (result uintptr) {
	function, addresses := bridge.Function{Name: name, Signature: "u64"}, []unsafe.Pointer{}
	for i := range args {
		function.Signature += " u64"
		addresses = append(addresses, unsafe.Pointer(&args[i]))
	}
	function.Call(unsafe.Pointer(&result), addresses...)
	return result
}

func send(receiver uintptr, selector string, args ...uintptr) uintptr {
	return call("objc_msgSend", append([]uintptr{receiver, uintptr(objc.Sel(selector).Ptr())}, args...)...)
}

func class(name string) uintptr { return uintptr(objc.GetClass(name).Ptr()) }

func newWatchedObject(onDealloc func()) uintptr {
	object := objc.Call[objc.Object](objc.GetClass("NSObject"), objc.Sel("new"))
	objc.SetDeallocListener(object, onDealloc)
	return uintptr(object.Ptr())
}

func newWeakReference(t *testing.T, object uintptr) uintptr {
	place := call("malloc", 8)
	call("objc_initWeak", place, object)
	t.Cleanup(func() {
		call("objc_destroyWeak", place)
		call("free", place)
	})
	return place
}

func TestPoppingAPoolPopsThoseInsideIt(t *testing.T) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	freed := false
	outer := call("objc_autoreleasePoolPush")
	call("objc_autoreleasePoolPush")
	call("objc_autorelease", newWatchedObject(func() { freed = true }))
	testenv.Equal(t, freed, false)
	call("objc_autoreleasePoolPop", outer)
	testenv.Equal(t, freed, true)
}

func TestObjectWithNoPoolIsFreedWhenItsThreadExits(t *testing.T) {
	events := make(chan string, 2)
	go func() {
		runtime.LockOSThread()
		call("objc_autorelease", newWatchedObject(func() { events <- "freed" }))
		events <- "exits"
	}()
	testenv.Equal(t, []string{<-events, <-events}, []string{"exits", "freed"})
}

func TestWeakReferenceIsNilBeforeDealloc(t *testing.T) {
	var weak uintptr
	duringDealloc := ^uintptr(0)
	object := newWatchedObject(func() { duringDealloc = call("objc_loadWeakRetained", weak) })
	weak = newWeakReference(t, object)
	testenv.Equal(t, call("objc_loadWeakRetained", weak), object)
	testenv.Equal(t, send(object, "retainCount"), 2)
	call("objc_release", object)
	call("objc_release", object)
	testenv.Equal(t, duringDealloc, 0)
}

func TestFoundationsOwnObjectsDieLikeAnyOther(t *testing.T) {
	for _, name := range []string{"NSMutableArray", "NSMutableData", "NSMutableDictionary", "NSMutableString"} {
		freed := false
		object := objc.Call[objc.Object](objc.GetClass(name), objc.Sel("new"))
		objc.SetDeallocListener(object, func() { freed = true })
		weak := newWeakReference(t, uintptr(object.Ptr()))
		object.Release()
		testenv.Equal(t, []any{name, freed, call("objc_loadWeakRetained", weak)}, []any{name, true, uintptr(0)})
	}
}

func TestWeakReferenceNeverRevivesAnObject(t *testing.T) {
	for range 200 {
		deallocs := 0
		object := newWatchedObject(func() { deallocs++ })
		weak := newWeakReference(t, object)
		var group sync.WaitGroup
		group.Go(func() { call("objc_release", object) })
		group.Go(func() { call("objc_release", call("objc_loadWeakRetained", weak)) })
		group.Wait()
		testenv.Equal(t, deallocs, 1)
	}
}

func TestStoreStrongRetainsTheNewAndReleasesTheOld(t *testing.T) {
	freed := false
	place, object := call("calloc", 1, 8), newWatchedObject(func() { freed = true })
	defer call("free", place)
	call("objc_storeStrong", place, object)
	call("objc_release", object)
	testenv.Equal(t, freed, false)
	call("objc_storeStrong", place, 0)
	testenv.Equal(t, freed, true)
}

func TestSmallNumberIsATaggedPointer(t *testing.T) {
	objc.WithAutoreleasePool(func() {
		number := send(class("NSNumber"), "numberWithShort:", 300)
		tagBit := map[string]uintptr{"amd64": 1, "arm64": 1 << 63}[runtime.GOARCH]
		testenv.Equal(t, number&tagBit, tagBit)
		testenv.Equal(t, call("objc_retain", number), number)
		testenv.Equal(t, send(number, "integerValue"), 300)
		testenv.Equal(t, uint8(send(call("object_getClass", number), "isSubclassOfClass:", class("NSNumber"))), 1)

		array := send(class("NSArray"), "arrayWithObject:", number)
		testenv.Equal(t, send(array, "lastObject"), number)
		testenv.Equal(t, send(array, "indexOfObject:", send(class("NSNumber"), "numberWithInteger:", 300)), 0)
	})
}

func TestMessageToNilReturnsZero(t *testing.T) {
	testenv.Equal(t, send(0, "count", 7), 0)
}

func TestNilDereferenceIsAPanic(t *testing.T) {
	var nothing *[1]int
	testenv.Contains(t, testenv.Panic[runtime.Error](t, func() { nothing[0]++ }).Error(), "nil pointer")
}

func TestChildGetsItsArgumentsAndGivesItsSignal(t *testing.T) {
	if os.Args[len(os.Args)-1] == "two words" {
		_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
		select {}
	}
	child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$", "two words")
	_ = child.Run()
	testenv.Equal(t, child.ProcessState.Sys().(syscall.WaitStatus).Signal(), syscall.SIGKILL)
}
