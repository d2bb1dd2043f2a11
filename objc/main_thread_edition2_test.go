//go:build objcgo_edition2

package objc_test

import (
	"bytes"
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
	"github.com/objcgo/objcgo/objc/objctest"
)

var (
	viewClass   = objc.LazyClass("NSResponder")
	windowClass = objc.LazyClass("NSWindow")
)

func TestMainThreadCheck(t *testing.T) {
	useItems(t)
	confined := func() int { return send[int](newItem(), "serial", "!m i64") }
	for range 2 { // a first call takes another path
		testenv.Contains(t, panicText(t, func() { confined() }), "-[OWItem serial] must be called on the main thread", "dispatch.OnMain")
	}
	testenv.Contains(t, panicText(t, func() { send[item](itemClass, "item", "!m o") }), "+[OWItem item]")
	first := dispatch.OnMain(confined)
	objc.SetMainThreadCheck(false)
	defer objc.SetMainThreadCheck(true)
	testenv.Equal(t, confined(), first+1)
	testenv.Equal(t, testenv.Panic[string](t, func() { dispatch.OnMain(func() int { panic("in a task") }) }), "in a task")
}

// runtime.Goexit is what t.Fatal ends with.
func TestOnMainSurvivesTheEndOfATest(t *testing.T) {
	useItems(t)
	objctest.CheckLeaks(t)
	wentOn := make(chan bool, 1)
	go func() {
		defer close(wentOn)
		objctest.OnMain(t, runtime.Goexit)
		wentOn <- true
	}()
	testenv.Equal(t, <-wentOn, false)
	testenv.Equal(t, dispatch.OnMain(func() bool { return !newItem().IsNil() && dispatch.IsMainThread() }), true)
}

func TestViewsDieOnTheMainThread(t *testing.T) {
	useItems(t)
	serial := call[item](viewClass, "new").serial()
	testenv.Collect(t, func() bool { return deallocsOf(serial) == 1 })
	objc.Free(call[item](viewClass, "new"))
	collect(t)
	testenv.Equal(t, call[int](viewClass, "deallocsOffMain"), 0)
}

func TestWhatIsOnScreenStays(t *testing.T) {
	useItems(t)
	for class, hide := range map[string]string{"NSWindow": "closeLastShown", "NSStatusItem": "removeLastShown"} {
		objctest.OnMain(t, func() {
			object := call[item](objc.GetClass(class), "new")
			serial := object.serial()
			call[objc.Void](object, "show")
			objc.Collect()
			testenv.Equal(t, deallocsOf(serial), 0)
			call[objc.Void](objc.GetClass(class), hide)
			objc.Collect()
			testenv.Equal(t, deallocsOf(serial), 1)
		})
	}
}

// newClosedWindow makes a window whose button has a func that holds both.
func newClosedWindow(clicks *int) (window, button item) {
	w, content, b := call[item](windowClass, "new"), call[item](viewClass, "new"), call[item](viewClass, "new")
	w.setChild(content)
	content.setChild(b)
	b.setWatcher(func(item) item {
		*clicks++
		runtime.KeepAlive(b)
		return w
	})
	call[objc.Void](w, "setReleasedWhenClosed:", true)
	call[objc.Void](w, "show")
	call[objc.Void](w, "close")
	return w, b
}

func TestAClosedWindowFreesItselfThoughItsActionHoldsIt(t *testing.T) {
	useItems(t)
	serial := dispatch.OnMain(func() int {
		window, _ := newClosedWindow(new(int))
		return window.serial()
	})
	testenv.Collect(t, func() bool { return deallocsOf(serial) == 1 })
}

func TestAClosedWindowThatGoKeepsStillWorks(t *testing.T) {
	useItems(t)
	objctest.OnMain(t, func() {
		clicks := 0
		window, _ := newClosedWindow(&clicks)
		objc.Collect()
		button := call[item](call[item](window, "contentView"), "child")
		serial := window.serial()
		objc.Collect()
		testenv.Equal(t, send[item](button, "askWatcher", "! o").serial(), serial) // only the button's func has the window

		window = send[item](button, "askWatcher", "! o")
		pointer := button.Ptr()
		objc.Collect()
		call[objc.Void](window, "show")
		objc.Collect()
		send[item](objc.ObjectFrom(pointer), "askWatcher", "! o")
		testenv.Equal(t, clicks, 3)
		call[objc.Void](windowClass, "closeLastShown")
	})
}

func TestAClosedWindowThatHasAControllerKeepsItsActions(t *testing.T) {
	useItems(t)
	objctest.OnMain(t, func() {
		clicks, controller := 0, newItem()
		window, _ := newClosedWindow(&clicks)
		controller.setChild(window)
		call[objc.Void](window, "setWatcher:", controller)
		objc.Collect()
		window = call[item](controller, "child")
		send[item](call[item](call[item](window, "contentView"), "child"), "askWatcher", "! o")
		testenv.Equal(t, clicks, 1)
		call[objc.Void](window, "setWatcher:", nil)
		controller.setChild(item{})
	})
}

func TestAwait(t *testing.T) {
	useItems(t)
	finishOnMain := func(wait *bridge.Waiter) {
		go dispatch.MainQueue().DispatchAsync(func() {
			if wait.Claim() {
				wait.Done(objc.Object{})
			}
		})
	}
	testenv.Equal(t, bridge.Await(t.Context(), finishOnMain), nil)
	testenv.Equal(t, dispatch.OnMain(func() error { return bridge.Await(t.Context(), finishOnMain) }), nil)
	dispatch.MainQueue().DispatchSync(func() { testenv.Equal(t, bridge.Await(t.Context(), finishOnMain), nil) })

	var nsError *objc.Error
	err := bridge.Await(t.Context(), func(wait *bridge.Waiter) {
		var failure objc.Object
		call[bool](newItem(), "failWithError:", &failure)
		testenv.Equal(t, [2]bool{wait.Claim(), wait.Claim()}, [2]bool{true, false})
		wait.Done(failure)
	})
	testenv.Equal(t, errors.As(err, &nsError) && nsError.Code == 7, true)
}

func TestAwaitCancelled(t *testing.T) {
	useItems(t)
	cancelled := func() {
		ctx, cancel := context.WithCancel(t.Context())
		var late *bridge.Waiter
		testenv.Equal(t, bridge.Await(ctx, func(wait *bridge.Waiter) { late = wait; go cancel() }), context.Canceled)
		testenv.Equal(t, late.Claim(), false)
		testenv.Equal(t, bridge.Await(ctx, func(*bridge.Waiter) { t.Error("it started") }), context.Canceled)
	}
	cancelled()
	objctest.OnMain(t, cancelled)
}

func TestACancelledAwaitLeavesNothingBehind(t *testing.T) {
	useItems(t)
	var collected atomic.Int32
	before := dispatch.OnMain(waitingGoroutines)
	cancelled := func() {
		ctx, cancel := context.WithCancel(t.Context())
		task := newItem()
		testenv.Equal(t, bridge.Await(ctx, func(wait *bridge.Waiter) {
			runtime.AddCleanup(wait, func(int) { collected.Add(1) }, 0)
			wait.Watch(task)
			go cancel()
		}), context.Canceled)
		testenv.Equal(t, call[int](task, "cancels"), 1)
	}
	cancelled()
	objctest.OnMain(t, cancelled)
	testenv.Collect(t, func() bool { return collected.Load() == 2 && waitingGoroutines() <= before })
}

func waitingGoroutines() int {
	stacks := make([]byte, 1<<20)
	return bytes.Count(stacks[:runtime.Stack(stacks, true)], []byte("bridge.WaitFor.func"))
}
