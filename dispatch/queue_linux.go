package dispatch

import (
	"os"
	"sync"
	"syscall"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/objc"
)

// A Queue is a dispatch queue.
type Queue struct {
	serial *serialQueue // nil for a global queue
}

type serialQueue struct {
	mutex    sync.Mutex
	tasks    []func()
	draining bool // or about to be
}

var mainTasks serialQueue

func mainQueue() Queue                         { return Queue{&mainTasks} }
func globalQueue(QueuePriority, uintptr) Queue { return Queue{} }
func newSerialQueue(string) Queue              { return Queue{new(serialQueue)} }

// IsMainThread reports whether the caller is on the main thread.
func IsMainThread() bool { return syscall.Gettid() == os.Getpid() }

// Ptr returns the dispatch_queue_t, which on GNUstep is nil.
func (Queue) Ptr() unsafe.Pointer { return nil }

// Retain takes a reference to the queue. On GNUstep, Go's collector manages queues.
func (Queue) Retain() {}

// Release gives up a reference to the queue. Tasks that were submitted still run.
func (Queue) Release() {}

func (q Queue) submit(task func()) {
	switch {
	case q.serial == nil:
		globalTasks.push(task)
	case q.serial.push(task):
		q.serial.wake()
	}
}

// A task holds a thread for its pool's sake, so only so many run at once. The limit is
// that of Grand Central Dispatch.
const mostWorkers = 64

type concurrentQueue struct {
	mutex   sync.Mutex
	tasks   []func()
	workers int
}

var globalTasks concurrentQueue

func (q *concurrentQueue) push(task func()) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.tasks = append(q.tasks, task)
	if q.workers < mostWorkers {
		q.workers++
		go q.work()
	}
}

func (q *concurrentQueue) work() {
	defer func() { // deferred, since a task may end its goroutine
		q.mutex.Lock()
		defer q.mutex.Unlock()
		if len(q.tasks) > 0 {
			go q.work()
		} else {
			q.workers--
		}
	}()
	for task := q.pop(); task != nil; task = q.pop() {
		task()
	}
}

func (q *concurrentQueue) pop() (task func()) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if len(q.tasks) > 0 {
		task = q.tasks[0]
		q.tasks[0], q.tasks = nil, q.tasks[1:]
	}
	return task
}

// push reports whether the queue was idle.
func (q *serialQueue) push(task func()) bool {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.tasks = append(q.tasks, task)
	wasIdle := !q.draining
	q.draining = true
	return wasIdle
}

func (q *serialQueue) wake() {
	if q == &mainTasks {
		wakeMainThread()
	} else {
		go q.drain()
	}
}

// drain runs the tasks that are waiting. Those that arrive meanwhile get a turn
// of their own, so that a busy main queue does not starve the run loop of events.
func (q *serialQueue) drain() {
	q.mutex.Lock()
	batch := q.tasks
	q.tasks = nil
	q.mutex.Unlock()

	defer func() { // deferred, to go on after a panic that the run loop's caller recovers
		q.mutex.Lock()
		q.tasks = append(batch, q.tasks...)
		more := len(q.tasks) > 0
		q.draining = more
		q.mutex.Unlock()
		if more {
			q.wake()
		}
	}()
	for len(batch) > 0 {
		task := batch[0]
		batch[0], batch = nil, batch[1:]
		task()
	}
}

type drainable interface{ drain() }

var drainerProtocol = bridge.Protocol{
	Name:     "GoMainQueueDrainer",
	Methods:  []bridge.ProtocolMethod{{Selector: "drain:", Signature: "v p"}},
	Responds: func(any, int) bool { return true },
	Invoke:   func(impl any, _ int, _ *bridge.Frame) { impl.(drainable).drain() },
}

var drainer struct {
	once   sync.Once
	object objc.Object
}

// GNUstep has no common modes, so these are the modes that AppKit runs in.
var mainModes = []string{"NSDefaultRunLoopMode", "NSModalPanelRunLoopMode", "NSEventTrackingRunLoopMode"}

func wakeMainThread() {
	objc.WithAutoreleasePool(func() {
		if objc.Call[objc.Object](objc.LazyClass("NSThread"), objc.Sel("mainThread")).IsNil() {
			// GNUstep learns of the main thread only when that first calls it.
			time.AfterFunc(10*time.Millisecond, wakeMainThread)
			return
		}
		drainer.once.Do(func() { drainer.object = objc.WrapProtocol(&drainerProtocol, &mainTasks).Retain() })
		objc.Call[objc.Void](drainer.object, objc.Sel("performSelectorOnMainThread:withObject:waitUntilDone:modes:"),
			objc.Sel("drain:"), nil, false, mainModes)
	})
}
