//go:build objcgo_edition2

package objc_test

import (
	"fmt"
	"testing"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

var (
	dispatchAsync = bridge.Function{Name: "dispatch_async", Signature: "v p t"}
	taskSignature = bridge.Signature{Text: "v"}
)

// asFramework puts a block on the main queue itself, which package dispatch avoids.
func asFramework(task func()) {
	bridge.Invoke[objc.Void](&dispatchAsync, dispatch.MainQueue().Ptr(), bridge.NewBlock(&taskSignature, func(*bridge.Frame) { task() }))
}

func finish(wait *bridge.Waiter) {
	if wait.Claim() {
		wait.Done(objc.Object{})
	}
}

func finishOnMainQueue(wait *bridge.Waiter) { asFramework(func() { finish(wait) }) }

func TestAwaitServesTheMainQueue(t *testing.T) {
	useItems(t)
	testenv.Equal(t, dispatch.OnMain(func() error { return bridge.Await(t.Context(), finishOnMainQueue) }), nil)

	// A callback on the queue may leave the wait to a task of its own.
	outcome := make(chan error)
	asFramework(func() {
		dispatch.MainQueue().DispatchAsync(func() { outcome <- bridge.Await(t.Context(), finishOnMainQueue) })
	})
	testenv.Equal(t, <-outcome, nil)
}

func TestAwaitInsideTheMainQueueFailsAndDoesNotHang(t *testing.T) {
	useItems(t)
	task, outcomes, wasWanted := newItem(), make(chan error, 2), make(chan bool)
	asFramework(func() {
		outcomes <- bridge.Await(t.Context(), finish)
		outcomes <- bridge.Await(t.Context(), func(wait *bridge.Waiter) {
			wait.Watch(task)
			asFramework(func() { wasWanted <- wait.Claim() })
		})
	})
	testenv.Equal(t, <-outcomes, nil)
	testenv.Contains(t, fmt.Sprint(<-outcomes), "inside a callback on the main queue", "goroutine")
	testenv.Equal(t, <-wasWanted, false)
	testenv.Equal(t, call[int](task, "cancels"), 1)
}
