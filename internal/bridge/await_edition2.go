//go:build objcgo_edition2

package bridge

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
)

// A Waiter carries the outcome of a completion handler to [Await].
type Waiter struct {
	claimed atomic.Bool
	done    chan struct{}
	err     error

	task      Handle // what to cancel with the context; holding it also keeps it running
	receipt   any    // what the method returned, if that has no cancel
	cancelled bool
}

var (
	cancelTask = Method{Selector: "cancel", Signature: "v"}
	resumeTask = Method{Selector: "resume", Signature: "v"}
)

// Claim reports whether the handler's results are still wanted. If so, the
// handler stores them and calls Done.
func (w *Waiter) Claim() bool { return w.claimed.CompareAndSwap(false, true) }

// Done ends the wait. failure is the handler's NSError, which may be nil.
func (w *Waiter) Done(failure any) {
	defer close(w.done)
	if nsError := Pointer(failure); nsError != nil {
		w.err = GoError(nsError, "")
	}
	runtime.KeepAlive(failure)
}

// Watch names the running operation, which may be nil.
func (w *Waiter) Watch(task Handle) { w.task = task }

// Resume is Watch for an operation that has yet to be started.
func (w *Waiter) Resume(task Handle) {
	w.Watch(task)
	w.tell(&resumeTask)
}

// Require ends the wait if the operation was refused, as its handler may never be called.
func (w *Waiter) Require(accepted bool, operation string) {
	if !accepted {
		w.fail(GoError(nil, operation))
	}
}

// Start hands what a method returned to the program's start func, which may be nil. Only
// that can tell whether the handler will be called, or see to it.
func Start[T any](w *Waiter, receipt T, operation string, start func(T) error) {
	w.receipt = receipt
	if object, isObject := w.receipt.(Handle); isObject {
		pointer := Pointer(object)
		if pointer == nil {
			w.Require(false, operation)
			return
		}
		if cancelTask.RespondedToBy(pointer) {
			w.Watch(object)
		}
	}
	if start != nil {
		if err := start(receipt); err != nil {
			w.fail(err)
		}
	}
}

// Forget empties a variable that a handler has captured.
func Forget[T any](variable *T) { *variable = *new(T) }

// fail ends the wait for an operation that is not running, unless the handler has been called.
func (w *Waiter) fail(reason error) {
	if w.Claim() {
		w.err = reason
		close(w.done)
	}
}

func (w *Waiter) tell(message *Method) {
	if task := Pointer(w.task); task != nil {
		WithPool(func() { Ask[Void](message, task) })
	}
	runtime.KeepAlive(w)
}

// abandon ends the wait, unless the handler has been called.
func (w *Waiter) abandon(reason error) {
	if w.Claim() {
		w.err, w.cancelled = reason, true
		close(w.done)
	}
}

// Nothing tells on which queue a handler will be called, so any might be waiting behind the caller.
var errMainQueueHeld = errors.New("objc: cannot await inside a callback on the main queue, which runs nothing else " +
	"until that returns: await in a goroutine, or in a task given to dispatch.MainQueue().DispatchAsync")

// Await calls start, and waits until its handler is done or ctx is. Nothing of
// ours outlives a cancelled wait but the handler, which the callee owns.
func Await(ctx context.Context, start func(*Waiter)) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	w := &Waiter{done: make(chan struct{})}
	// The operation may keep its handler, and through that w.
	defer func() { w.task, w.receipt = nil, nil }()
	start(w)
	defer context.AfterFunc(ctx, func() { w.abandon(ctx.Err()) })()
	if !isClosed(w.done) && IsMainThread() && mainQueueIsHeld(w.done) {
		w.abandon(errMainQueueHeld)
	}
	WaitFor(w.done)
	if w.cancelled {
		w.tell(&cancelTask)
	}
	return w.err
}
