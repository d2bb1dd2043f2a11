package bridge

import (
	"sync/atomic"
	"unsafe"
)

var (
	exitThread       = Method{Selector: "exit", Signature: "v"}
	unregisterThread = Function{Name: "GSUnregisterCurrentThread", Signature: "v"}
	pthreadExit      = Function{Name: "pthread_exit", Signature: "v p"}
)

// adaptThreads keeps the end of an NSThread from ending the process. GNUstep
// learns of the main thread only when that calls it, which in Go it may never do,
// and until then +[NSThread exit] takes every thread for the main one: an idle
// operation queue would stop the program, in silence and with status 0.
func adaptThreads() {
	var original atomic.Uintptr
	original.Store(uintptr(ReplaceMethod(ClassOf(threadClass.Get()), &exitThread, func(self unsafe.Pointer, frame *Frame) {
		// Neither function returns, so each is called after the Go frames are gone.
		if imp := original.Load(); imp != 0 && Ask[unsafe.Pointer](&mainThread, self) != nil {
			frame.call.Throw(imp, self)
			return
		}
		Invoke[Void](&unregisterThread)
		frame.call.Throw(pthreadExit.entry(), nil)
	})))
}
