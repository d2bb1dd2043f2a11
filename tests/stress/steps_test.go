package stress

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/objc"
)

// A step is written as for edition 1, which edition 2 accepts too. It panics if it sees a fault.
type step func(*worker)

// A worker is one goroutine's choices, and its count of the objects that must die.
type worker struct {
	*rand.Rand
	alive atomic.Int32
}

func newWorker(seed, index uint64) *worker { return &worker{Rand: rand.New(rand.NewPCG(seed, index))} }

func (w *worker) watch(object objc.Object) objc.Object {
	w.alive.Add(1)
	var dead atomic.Bool
	objc.SetDeallocListener(object, func() {
		check(!dead.Swap(true), "an object was deallocated twice")
		w.alive.Add(-1)
	})
	return object
}

func (w *worker) awaitDeallocs() {
	for deadline := time.Now().Add(3 * time.Minute); w.alive.Load() > 0; time.Sleep(5 * time.Millisecond) {
		check(time.Now().Before(deadline), "an object was never deallocated")
		runtime.GC()
	}
}

func check(holds bool, fault string) {
	if !holds {
		panic(fault)
	}
}

func call[T any](receiver objc.Handle, selector string, args ...any) T {
	return objc.Call[T](receiver, objc.Sel(selector), args...)
}

func (w *worker) newArray(length int) objc.Object {
	array := call[objc.Object](objc.GetClass("NSMutableArray"), "array")
	for range length {
		call[objc.Void](array, "addObject:", w.watch(objc.NewObject()))
	}
	return array
}

func emptyPool(*worker) { objc.WithAutoreleasePool(func() {}) }

func makeArray(w *worker) { objc.WithAutoreleasePool(func() { w.newArray(0) }) }

func nestPools(w *worker) {
	objc.WithAutoreleasePool(func() {
		array := w.newArray(3)
		if w.IntN(3) > 0 {
			nestPools(w)
		}
		check(call[int](array, "count") == 3, "an inner pool took an outer one's object")
	})
}

func callBack(w *worker) {
	objc.WithAutoreleasePool(func() {
		length, seen := 1+w.IntN(4), 0
		call[objc.Void](w.newArray(length), "enumerateObjectsUsingBlock:", func(objc.Object, uint, *bool) {
			seen++
			nestPools(w)
		})
		check(seen == length, "a callback was lost")
	})
}

// The variable that keeps the array is dead once the call has begun.
func collectDuringACall(w *worker) {
	array, freed := new(objc.Object), new(atomic.Bool)
	objc.WithAutoreleasePool(func() {
		*array = w.newArray(2)
		objc.SetDeallocListener(*array, func() { freed.Store(true) })
		objc.Retain(array)
	})
	objc.WithAutoreleasePool(func() {
		call[objc.Void](*array, "enumerateObjectsUsingBlock:", func(objc.Object, uint, *bool) {
			runtime.GC()
			time.Sleep(time.Millisecond) // a chance for the cleanups to do harm
			check(!freed.Load(), "an object was freed during a call on it")
		})
	})
}

func onDyingThread(task func()) {
	done := make(chan struct{})
	go func() {
		runtime.LockOSThread()
		defer close(done)
		task()
	}()
	<-done
}

func exitThreadInAPool(w *worker) {
	onDyingThread(func() {
		call[uintptr](objc.GetClass("NSAutoreleasePool"), "new")
		w.watch(objc.NewObject())
	})
}

// GNUstep leaks an object that has no pool, so this one need not die.
func exitThreadWithNoPool(*worker) {
	onDyingThread(func() { objc.SetDeallocListener(objc.NewObject(), func() { growStack(20) }) })
}

//go:noinline
func growStack(kilobytes int) byte {
	var padding [1024]byte
	if kilobytes > 0 {
		padding[kilobytes] = growStack(kilobytes - 1)
	}
	return padding[kilobytes/2]
}

// On a Mac the number is a tagged pointer, which may be too small for an address.
func growStackWithASmallNumber(w *worker) {
	value := int16(w.IntN(4))
	var group sync.WaitGroup
	group.Go(func() {
		objc.WithAutoreleasePool(func() {
			number := call[objc.Object](objc.GetClass("NSNumber"), "numberWithShort:", value)
			growStack(100)
			check(call[int16](number, "shortValue") == value, "a number changed")
		})
	})
	group.Wait()
}

var classCount atomic.Int32

func defineClass(w *worker) {
	objc.WithAutoreleasePool(func() {
		answer := w.Int()
		class := objc.AllocateClass(objc.GetClass("NSObject"), fmt.Sprint("Stress", classCount.Add(1)), 0)
		objc.AddMethod(class, objc.Sel("answer"), func(objc.Object) int { return answer })
		objc.RegisterClass(class)
		object := w.watch(call[objc.Object](class, "new").Autorelease())
		check(call[int](object, "answer") == answer, "another class answered")
	})
}

func throw(w *worker) {
	defer func() {
		exception, _ := recover().(*objc.Exception)
		check(exception != nil && exception.Name == "NSRangeException", "the exception was lost")
	}()
	objc.WithAutoreleasePool(func() { call[objc.Object](w.newArray(1), "objectAtIndex:", 5) })
}

func dispatchTasks(w *worker) {
	serial := dispatch.NewSerialQueue("stress")
	defer serial.Release()
	for _, queue := range []dispatch.Queue{serial, dispatch.GlobalQueue(dispatch.QueuePriorityDefault, 0)} {
		queue.DispatchSync(func() { callBack(w) })
	}
}
