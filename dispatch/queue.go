// Package dispatch runs Go funcs on dispatch queues, above all on the main
// thread, which is the only one that may use AppKit.
//
// On macOS the queues are those of Grand Central Dispatch. On GNUstep the main
// queue is served by the main run loop, and the others by goroutines. Either
// way, the main queue runs only while the main run loop does, and each task has
// an autorelease pool.
package dispatch

import (
	"math"
	"time"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/objc"
)

// Data is a dispatch_data_t, which is an object.
type Data = objc.Object

// A QueuePriority selects one of the global queues.
type QueuePriority int

// The priorities of the global queues.
const (
	QueuePriorityHigh       QueuePriority = 2
	QueuePriorityDefault    QueuePriority = 0
	QueuePriorityLow        QueuePriority = -2
	QueuePriorityBackground QueuePriority = math.MinInt16
)

// MainQueue returns the queue that runs tasks on the main thread, in order.
func MainQueue() Queue { return mainQueue() }

// GlobalQueue returns a queue that runs tasks concurrently, up to 64 at once.
// flags must be 0.
func GlobalQueue(priority QueuePriority, flags uintptr) Queue { return globalQueue(priority, flags) }

// NewSerialQueue returns a queue that runs one task at a time, in order. The
// caller owns it.
func NewSerialQueue(label string) Queue { return newSerialQueue(label) }

// QueueOf returns the queue of a dispatch_queue_t that a framework handed out,
// and retains it. GNUstep has no such queues.
func QueueOf(queue objc.Handle) Queue {
	if own, isOwn := queue.(Queue); isOwn {
		own.Retain()
		return own
	}
	return foreignQueue(queue)
}

// DispatchAsync submits task and returns at once.
func (q Queue) DispatchAsync(task func()) {
	pooled := func() { objc.WithAutoreleasePool(task) }
	if bridge.Automatic && q == MainQueue() {
		// The queue itself would stand still while task awaits a handler that is sent to it.
		bridge.PostToMain(pooled)
	} else {
		q.submit(pooled)
	}
}

// DispatchAfter submits task once delay has passed.
func (q Queue) DispatchAfter(delay time.Duration, task func()) {
	q.Retain()
	time.AfterFunc(delay, func() {
		defer q.Release()
		q.DispatchAsync(task)
	})
}

// DispatchSync submits task and waits for it. A panic in task continues in the
// caller. On the main thread, the main queue runs task at once, where Grand
// Central Dispatch would deadlock; a task on any other serial queue must not wait
// for its own queue.
func (q Queue) DispatchSync(task func()) {
	if q == MainQueue() && IsMainThread() {
		objc.WithAutoreleasePool(task)
		return
	}
	done := make(chan any, 1)
	q.DispatchAsync(func() {
		defer func() { done <- recover() }()
		task()
	})
	if failure := <-done; failure != nil {
		panic(failure)
	}
}
