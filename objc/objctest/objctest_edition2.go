//go:build objcgo_edition2

// Package objctest lets tests use the main thread, and find the objects that they leak.
//
//	func TestMain(m *testing.M) { objctest.Main(m) }
//
//	func TestTitle(t *testing.T) {
//		objctest.CheckLeaks(t)
//		objctest.OnMain(t, func() { … })
//	}
package objctest

import (
	"os"
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/objcgo/objcgo/internal/bridge"
)

var isServing atomic.Bool

// Main runs the tests and exits. Meanwhile the main thread runs its run loop,
// and so serves [OnMain] and the main queue. Call it from TestMain.
func Main(m *testing.M) {
	if !bridge.IsMainThread() {
		panic("objctest: Main must be called from TestMain")
	}
	isServing.Store(true)
	go func() { os.Exit(m.Run()) }()
	bridge.WaitFor(nil)
}

// OnMain runs test on the main thread and waits for it. A panic, t.Fatal or
// t.Skip in it acts as if it were in the caller.
func OnMain(t testing.TB, test func()) {
	t.Helper()
	if bridge.IsMainThread() {
		test()
		return
	}
	if !isServing.Load() {
		t.Fatal("objctest: OnMain needs func TestMain(m *testing.M) { objctest.Main(m) }")
	}
	var failure any
	hasReturned, done := false, make(chan struct{})
	bridge.PostToMain(func() {
		defer func() {
			failure = recover()
			isExiting := !hasReturned && failure == nil
			close(done)
			if isExiting {
				bridge.WaitFor(nil) // nothing can stop runtime.Goexit, so serve from inside it
			}
		}()
		test()
		hasReturned = true
	})
	if <-done; failure != nil {
		panic(failure)
	} else if !hasReturned {
		runtime.Goexit()
	}
}

// CheckLeaks fails the test if, when it ends, Go still holds an object that was
// obtained from now on. It names each one's class and where it was obtained. It
// cannot tell parallel tests apart.
func CheckLeaks(t testing.TB) {
	t.Helper()
	stop := bridge.WatchObjects()
	t.Cleanup(func() {
		var held []bridge.Held
		if isServing.Load() {
			OnMain(t, func() { held = stop() }) // where views are released
		} else {
			held = stop()
		}
		for _, object := range held {
			t.Errorf("Go still holds a %s, obtained in\n%s", object.Class, object.Stack)
		}
	})
}
