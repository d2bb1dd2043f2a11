package bridge

import (
	"runtime"
	"sync"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

var mainGoroutine uintptr

// AppKit and the main run loop work only on the process's first thread. Locking
// during initialisation is Go's way to keep main.main there.
func init() {
	runtime.LockOSThread()
	mainGoroutine = ffi.Goroutine()
}

// IsMainThread reports whether the caller is on the main thread.
func IsMainThread() bool { return ffi.Goroutine() == mainGoroutine || isMainThread() }

var (
	threadClass         = ClassRef{Name: "NSThread"}
	runLoopClass        = ClassRef{Name: "NSRunLoop"}
	timerClass          = ClassRef{Name: "NSTimer"}
	dateClass           = ClassRef{Name: "NSDate"}
	defaultRunLoopMode  = Variable{Name: "NSDefaultRunLoopMode"}
	mainThread          = Method{Selector: "mainThread", Signature: "@"}
	performOnMainThread = Method{Selector: "performSelectorOnMainThread:withObject:waitUntilDone:modes:", Signature: "v : @ b t"}
	currentRunLoop      = Method{Selector: "currentRunLoop", Signature: "@"}
	runMode             = Method{Selector: "runMode:beforeDate:", Signature: "b @ @"}
	dateFromNow         = Method{Selector: "dateWithTimeIntervalSinceNow:", Signature: "@ f64"}
	scheduleTimer       = Method{Selector: "scheduledTimerWithTimeInterval:target:selector:userInfo:repeats:", Signature: "@ f64 @ : @ b"}
	invalidate          = Method{Selector: "invalidate", Signature: "v"}
	runTasks            = Method{Selector: "runGoTasks:", Signature: "v @"}
)

var mainTasks struct {
	sync.Mutex
	waiting  []func()
	isPosted bool

	once   sync.Once
	runner unsafe.Pointer
}

func mainTaskRunner() unsafe.Pointer {
	mainTasks.once.Do(func() {
		class := AllocateUniqueClass(objectClass.Get(), "GoMainTaskRunner")
		AddMethod(class, &runTasks, func(unsafe.Pointer, *Frame) { runMainTasks() })
		RegisterClass(class)
		mainTasks.runner = Ask[unsafe.Pointer](&newInstance, class)
	})
	return mainTasks.runner
}

// runMainTasks leaves the tasks that arrive meanwhile for a turn of their own, so
// that they do not starve the run loop of events.
func runMainTasks() {
	mainTasks.Lock()
	count := len(mainTasks.waiting)
	mainTasks.isPosted = false
	mainTasks.Unlock()
	defer func() {
		if count > 0 { // a task has panicked, and the run loop's caller may recover
			PostToMain(func() {})
		}
	}()
	for ; count > 0; count-- {
		if task := takeMainTask(); task != nil {
			WithPool(task)
		}
	}
}

func takeMainTask() (task func()) {
	mainTasks.Lock()
	defer mainTasks.Unlock()
	if len(mainTasks.waiting) == 0 {
		return nil
	}
	task, mainTasks.waiting[0], mainTasks.waiting = mainTasks.waiting[0], nil, mainTasks.waiting[1:]
	return task
}

// PostToMain has the main run loop run task. That goes on while an earlier task
// waits in [WaitFor], which the main dispatch queue would not.
func PostToMain(task func()) {
	mainTasks.Lock()
	mainTasks.waiting = append(mainTasks.waiting, task)
	wasPosted := mainTasks.isPosted
	mainTasks.isPosted = true
	mainTasks.Unlock()
	if !wasPosted {
		wakeMainThread()
	}
}

func wakeMainThread() {
	defer leavePool(enterPool())
	if Ask[unsafe.Pointer](&mainThread, threadClass.Get()) == nil {
		// GNUstep learns of the main thread only when that first calls it.
		time.AfterFunc(10*time.Millisecond, wakeMainThread)
		return
	}
	// GNUstep has no common modes, so these are also the ones that its AppKit runs in.
	names := []string{GoString(defaultMode()), "kCFRunLoopCommonModes", "NSModalPanelRunLoopMode", "NSEventTrackingRunLoopMode"}
	selector, nothing, wait, modes := runTasks.sel(), unsafe.Pointer(nil), false, NewArray(names, NewString)
	performOnMainThread.Send(mainTaskRunner(), nil, unsafe.Pointer(&selector), unsafe.Pointer(&nothing), unsafe.Pointer(&wait), unsafe.Pointer(&modes))
}

func defaultMode() unsafe.Pointer { return *(*unsafe.Pointer)(defaultRunLoopMode.Address()) }

// WaitFor returns once done is closed. On the main thread it runs the run loop
// meanwhile, since what it waits for may need that thread.
func WaitFor(done <-chan struct{}) {
	if isClosed(done) || !IsMainThread() {
		<-done
		return
	}
	defer leavePool(enterPool())
	// A run loop with nothing to wait for returns at once.
	var timer, nothing unsafe.Pointer
	never, runner, selector, repeats := 1e9, mainTaskRunner(), runTasks.sel(), false
	scheduleTimer.Send(timerClass.Get(), unsafe.Pointer(&timer),
		unsafe.Pointer(&never), unsafe.Pointer(&runner), unsafe.Pointer(&selector), unsafe.Pointer(&nothing), unsafe.Pointer(&repeats))
	defer Ask[Void](&invalidate, timer)
	go func() {
		<-done
		PostToMain(func() {})
	}()
	// The message for a task may be stuck behind the one that brought us here.
	for runMainTasks(); !isClosed(done); runMainTasks() {
		runMainLoopOnce(250 * time.Millisecond) // a run loop inside this one may take the message that is to wake it
	}
}

func runMainLoopOnce(atMost time.Duration) {
	defer leavePool(enterPool())
	var limit unsafe.Pointer
	seconds := atMost.Seconds()
	dateFromNow.Send(dateClass.Get(), unsafe.Pointer(&limit), unsafe.Pointer(&seconds))
	Ask[bool](&runMode, Ask[unsafe.Pointer](&currentRunLoop, runLoopClass.Get()), defaultMode(), limit)
}

func isClosed(done <-chan struct{}) bool {
	select {
	case <-done:
		return true
	default:
		return false
	}
}
