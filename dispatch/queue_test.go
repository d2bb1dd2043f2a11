package dispatch_test

import (
	"os"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

// early is submitted before the main thread has made any Objective-C call.
var early = make(chan bool, 1)

func TestMain(m *testing.M) {
	hasFoundation := make(chan bool)
	go func() {
		found := !objc.GetClass("NSRunLoop").IsNil()
		if found {
			dispatch.MainQueue().DispatchAsync(func() { early <- dispatch.IsMainThread() })
		}
		hasFoundation <- found
		os.Exit(m.Run())
	}()
	if !<-hasFoundation {
		select {}
	}
	for {
		objc.WithAutoreleasePool(func() {
			loop := objc.Call[objc.Object](objc.GetClass("NSRunLoop"), objc.Sel("currentRunLoop"))
			soon := objc.Call[objc.Object](objc.GetClass("NSDate"), objc.Sel("dateWithTimeIntervalSinceNow:"), 0.05)
			objc.Call[objc.Void](loop, objc.Sel("runUntilDate:"), soon)
		})
	}
}

func TestTaskSubmittedBeforeTheRunLoopStartsIsNotLost(t *testing.T) {
	testenv.Foundation(t)
	onMain := <-early
	early <- onMain
	testenv.Equal(t, onMain, true)
}

// handedOut stands for a framework's result.
type handedOut struct{ ptr unsafe.Pointer }

func (h handedOut) Ptr() unsafe.Pointer { return h.ptr }

func TestQueueOfAFrameworksResult(t *testing.T) {
	testenv.Foundation(t)
	made := dispatch.NewSerialQueue("theirs")
	var handle objc.Handle = made
	if runtime.GOOS == "darwin" {
		handle = handedOut{made.Ptr()}
	}
	queue := dispatch.QueueOf(handle)
	defer queue.Release()
	made.Release()
	ran := false
	queue.DispatchSync(func() { ran = true })
	testenv.Equal(t, ran && queue == made, true)
	testenv.Contains(t, testenv.Panic[error](t, func() { dispatch.QueueOf(handedOut{}) }).Error(), "no queue")
}

func TestSerialQueuesKeepOrder(t *testing.T) {
	testenv.Foundation(t)
	serial := dispatch.NewSerialQueue("test")
	defer serial.Release()
	for queue, onMain := range map[dispatch.Queue]bool{dispatch.MainQueue(): true, serial: false} {
		var order []int
		for i := range 1000 {
			queue.DispatchAsync(func() { order = append(order, i) })
		}
		queue.DispatchSync(func() { testenv.Equal(t, dispatch.IsMainThread(), onMain) })
		testenv.Equal(t, len(order) == 1000 && slices.IsSorted(order), true)
	}
}

func TestGlobalQueueIsConcurrentAndHasPools(t *testing.T) {
	testenv.Foundation(t)
	var started, freed sync.WaitGroup
	started.Add(2)
	freed.Add(2)
	for range 2 {
		dispatch.GlobalQueue(dispatch.QueuePriorityDefault, 0).DispatchAsync(func() {
			bridge.OnDealloc(bridge.Autorelease(bridge.CreateInstance(objc.GetClass("NSObject").Ptr(), 0)), freed.Done)
			started.Done()
			started.Wait()
		})
	}
	freed.Wait()
}

func TestGlobalQueueTakesABoundedNumberOfThreads(t *testing.T) {
	testenv.Foundation(t)
	const tasks, limit = 2000, 64
	var running, excess atomic.Int32
	var finished sync.WaitGroup
	submitted := make(chan struct{})
	finished.Add(tasks)
	for range tasks {
		dispatch.GlobalQueue(dispatch.QueuePriorityDefault, 0).DispatchAsync(func() {
			defer finished.Done()
			defer running.Add(-1)
			if now := running.Add(1); now > limit {
				excess.Store(now)
			}
			<-submitted
		})
	}
	for running.Load() < limit/2 {
		time.Sleep(time.Millisecond)
	}
	close(submitted)
	finished.Wait()
	testenv.Equal(t, excess.Load(), 0)
}

func TestSyncOnTheMainThreadDoesNotDeadlock(t *testing.T) {
	testenv.Foundation(t)
	ran := false
	dispatch.MainQueue().DispatchSync(func() { dispatch.MainQueue().DispatchSync(func() { ran = true }) })
	testenv.Equal(t, ran, true)
}

func TestSyncHandsAPanicToTheCaller(t *testing.T) {
	testenv.Foundation(t)
	testenv.Equal(t, testenv.Panic[string](t, func() { dispatch.MainQueue().DispatchSync(func() { panic("in a task") }) }), "in a task")
}

func TestAfterIsNotEarly(t *testing.T) {
	testenv.Foundation(t)
	const delay = 20 * time.Millisecond
	start, waited := time.Now(), make(chan time.Duration)
	dispatch.MainQueue().DispatchAfter(delay, func() { waited <- time.Since(start) })
	testenv.Equal(t, <-waited >= delay, true)
}
