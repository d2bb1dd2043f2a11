package ffi

import (
	"math"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"
)

// Exception is an exception that left a C function.
type Exception struct {
	// Object is what Objective-C threw, or nil for an exception of another
	// language. It is valid only while the hook runs, unless the hook retains it.
	Object unsafe.Pointer
	// Kind describes the exception: "Objective-C", "C++ (St13runtime_error)".
	Kind string
}

func (e Exception) Error() string {
	return "uncaught " + e.Kind + " exception"
}

var exceptionHook atomic.Pointer[func(Exception) any]

// OnException sets the hook that turns an exception into the value with which
// the call panics. Without a hook, or if it returns nil, that value is the
// Exception itself, less its Object.
//
// The hook runs on the thread that threw, on the calling goroutine, after the
// cleanups of the C frames. It may make calls. The exception is destroyed when
// it returns.
func OnException(hook func(Exception) any) {
	exceptionHook.Store(&hook)
}

// landing is how the personality routine and caught talk. It is on the C stack.
type landing struct {
	header *unwindHeader
	ticket int32
}

// unwindHeader is struct _Unwind_Exception. Both Objective-C runtimes, and
// C++, put what was thrown right after it.
type unwindHeader struct {
	class uint64
	_     [3]uintptr
}

// caughtFunc gives the assembly the entry point of caught.
var caughtFunc = caught

// caught runs as a callback, not after the call has returned, because C++
// counts exceptions per thread and a goroutine may change threads.
func caught(l *landing) {
	exception, end := beginCatch(l.header)
	defer end()
	var value any
	if hook := exceptionHook.Load(); hook != nil && *hook != nil {
		value = (*hook)(exception)
	}
	if value == nil {
		value = Exception{Kind: exception.Kind}
	}
	l.ticket = depositPanic(value)
}

// beginCatch identifies an exception, and returns the way to destroy it.
func beginCatch(header *unwindHeader) (Exception, func()) {
	const (
		gnuObjC = 0x474e5543_4f424a43 // "GNUCOBJC"
		cxx     = 0x432b2b            // "C++", after the vendor and before a variant byte
	)
	thrown := (*[2]unsafe.Pointer)(unsafe.Add(unsafe.Pointer(header), unsafe.Sizeof(*header)))
	destroy := func() { mustPrepare("v p").Call(unwindDeleteException, nil, unsafe.Pointer(&header)) }
	if header.class == gnuObjC {
		return Exception{thrown[0], "Objective-C"}, destroy
	}
	if header.class>>8&0xffffff != cxx {
		return Exception{Kind: "foreign"}, destroy
	}
	begin, end, currentType := Symbol("__cxa_begin_catch"), Symbol("__cxa_end_catch"), Symbol("__cxa_current_exception_type")
	if begin == 0 || end == 0 || currentType == 0 {
		return Exception{Kind: "C++"}, destroy
	}
	// The result of __cxa_begin_catch is of no use: only C++'s own personality routine sets it.
	mustPrepare("p p").Call(begin, nil, unsafe.Pointer(&header))
	destroy = func() { mustPrepare("v").Call(end, nil) }
	var typeInfo *struct{ vtable, name uintptr }
	mustPrepare("p").Call(currentType, unsafe.Pointer(&typeInfo))
	switch unsafe.Pointer(typeInfo) {
	case nil:
		return Exception{Kind: "C++"}, destroy
	case unsafe.Pointer(&thrown[1]):
		// Apple's runtime throws a C++ object: the id, followed by its own type_info.
		return Exception{thrown[0], "Objective-C"}, destroy
	}
	// On Apple's arm64 the top bit of the name is a flag.
	return Exception{Kind: "C++ (" + goString(typeInfo.name&math.MaxInt64) + ")"}, destroy
}

func goString(address uintptr) string {
	var text strings.Builder
	for ; *(*byte)(asPointer(address)) != 0; address++ {
		text.WriteByte(*(*byte)(asPointer(address)))
	}
	return text.String()
}

// pending holds panic values on their way from caught to the call, since the
// trampoline can return only an integer.
var pending struct {
	sync.Mutex
	last   int32
	values map[int32]any
}

func depositPanic(value any) (ticket int32) {
	pending.Lock()
	defer pending.Unlock()
	if pending.values == nil {
		pending.values = map[int32]any{}
	}
	pending.last = pending.last%math.MaxInt32 + 1
	pending.values[pending.last] = value
	return pending.last
}

func claimPanic(ticket int32) any {
	pending.Lock()
	defer pending.Unlock()
	value := pending.values[ticket]
	delete(pending.values, ticket)
	return value
}
