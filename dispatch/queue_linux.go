package dispatch

import (
	"fmt"
	"os"
	"sync"
	"syscall"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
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

func foreignQueue(queue bridge.Handle) Queue {
	panic(fmt.Errorf("dispatch: a %T is no queue: on GNUstep only this package has them", queue))
}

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
		bridge.PostToMain(q.drain)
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
