package dispatch

import (
	"errors"
	"fmt"
	"runtime"
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A Queue is a dispatch queue.
type Queue struct{ ptr unsafe.Pointer }

var (
	mainQueueObject = bridge.Variable{Name: "_dispatch_main_q"}
	getGlobalQueue  = bridge.Function{Name: "dispatch_get_global_queue", Signature: "p i64 u64"}
	createQueue     = bridge.Function{Name: "dispatch_queue_create", Signature: "p s p"}
	submitFunction  = bridge.Function{Name: "dispatch_async_f", Signature: "v p u64 p"}
	retain          = bridge.Function{Name: "dispatch_retain", Signature: "v p"}
	release         = bridge.Function{Name: "dispatch_release", Signature: "v p"}
	isMainThread    = bridge.Function{Name: "pthread_main_np", Signature: "i32"}
)

func mainQueue() Queue { return Queue{mainQueueObject.Address()} }

func globalQueue(priority QueuePriority, flags uintptr) (q Queue) {
	getGlobalQueue.Call(unsafe.Pointer(&q), unsafe.Pointer(&priority), unsafe.Pointer(&flags))
	if q.ptr == nil {
		panic(fmt.Errorf("dispatch: no global queue has priority %d and flags %d", priority, flags))
	}
	return q
}

func newSerialQueue(label string) Queue {
	return bridge.Invoke[Queue](&createQueue, bridge.NewCString(label), nil)
}

func foreignQueue(queue bridge.Handle) Queue {
	defer runtime.KeepAlive(queue)
	q := Queue{bridge.Pointer(queue)}
	if q.ptr == nil {
		panic(errors.New("dispatch: QueueOf was given nil, which is no queue"))
	}
	q.Retain()
	return q
}

// IsMainThread reports whether the caller is on the main thread.
func IsMainThread() bool { return bridge.Invoke[int32](&isMainThread) != 0 }

// Ptr returns the dispatch_queue_t.
func (q Queue) Ptr() unsafe.Pointer { return q.ptr }

// Retain takes a reference to the queue.
func (q Queue) Retain() { bridge.Invoke[bridge.Void](&retain, q.ptr) }

// Release gives up a reference to the queue. Tasks that were submitted still run.
func (q Queue) Release() { bridge.Invoke[bridge.Void](&release, q.ptr) }

var (
	tasks         bridge.HandleTable[func()]
	workSignature = bridge.Signature{Text: "v u64"}

	work = sync.OnceValue(func() unsafe.Pointer { return bridge.NewFunctionPointer(&workSignature, runTask, runTask) })
)

func runTask(frame *bridge.Frame) { tasks.Remove(*(*uintptr)(frame.Arg(0)))() }

func (q Queue) submit(task func()) {
	function := work()
	handle := tasks.Add(task)
	submitFunction.Call(nil, unsafe.Pointer(&q), unsafe.Pointer(&handle), unsafe.Pointer(&function))
}
