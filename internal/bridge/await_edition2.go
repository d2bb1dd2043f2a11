//go:build objcgo_edition2

package bridge

import (
	"context"
	"runtime"
	"sync/atomic"
)

// A Waiter carries the outcome of a completion handler to [Await].
type Waiter struct {
	claimed atomic.Bool
	done    chan struct{}
	err     error
}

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

// Await calls start, and waits until its handler is done or ctx is. Nothing of
// ours outlives a cancelled wait but the handler, which the callee owns.
func Await(ctx context.Context, start func(*Waiter)) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	w := &Waiter{done: make(chan struct{})}
	start(w)
	defer context.AfterFunc(ctx, func() {
		if w.Claim() {
			w.err = ctx.Err()
			close(w.done)
		}
	})()
	WaitFor(w.done)
	return w.err
}
