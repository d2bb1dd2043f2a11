package bridge

import (
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// The entry points of Apple's runtime. The _stret ones exist on amd64 only.
var msgSend, msgSendStret, msgSendSuper, msgSendSuperStret uintptr

func startRuntime() error {
	objc, err := ffi.Open("/usr/lib/libobjc.A.dylib")
	if err != nil {
		return err
	}
	if _, err := ffi.Open("/System/Library/Frameworks/Foundation.framework/Foundation"); err != nil {
		return err
	}
	msgSend, msgSendStret = objc.Symbol("objc_msgSend"), objc.Symbol("objc_msgSend_stret")
	msgSendSuper, msgSendSuperStret = objc.Symbol("objc_msgSendSuper"), objc.Symbol("objc_msgSendSuper_stret")
	callPool = ffi.Pool{
		Push:   objc.Symbol(objcAutoreleasePoolPush.Name),
		Pop:    objc.Symbol(objcAutoreleasePoolPop.Name),
		Retain: objc.Symbol("objc_retain"),
	}
	return nil
}

func (l *Library) open() (ffi.Library, error) { return ffi.Open(l.Darwin) }

func send(plan *ffi.Plan, receiver, selector, result unsafe.Pointer, args []unsafe.Pointer) {
	entry := msgSend
	if usesStret(plan) {
		entry = msgSendStret
	}
	plan.CallWith(entry, receiver, selector, result, args)
}

func aimMessage(t *ffi.Target, plan *ffi.Plan, receiver, selector unsafe.Pointer) {
	t.Function, t.Leading, t.First, t.Second = msgSend, 2, receiver, selector
	if usesStret(plan) {
		t.Function = msgSendStret
	}
}

func aimSuper(t *ffi.Target, plan *ffi.Plan, super *superMessage, selector unsafe.Pointer) {
	t.Function, t.Leading, t.First, t.Second = msgSendSuper, 2, unsafe.Pointer(super), selector
	if usesStret(plan) {
		t.Function = msgSendSuperStret
	}
}

var (
	objectGetClass          = Function{Name: "object_getClass", Signature: "# @"}
	objcAutoreleasePoolPush = Function{Name: "objc_autoreleasePoolPush", Signature: "u64"}
	objcAutoreleasePoolPop  = Function{Name: "objc_autoreleasePoolPop", Signature: "v u64"}
)

// ClassOf returns the class of an object, and the metaclass of a class.
func ClassOf(object unsafe.Pointer) unsafe.Pointer {
	return Invoke[unsafe.Pointer](&objectGetClass, object)
}

// The token is no Go pointer: that of an empty outermost pool is the number 1.
func pushPool() uintptr { return Invoke[uintptr](&objcAutoreleasePoolPush) }

func popPool(token uintptr) { objcAutoreleasePoolPop.Call(nil, unsafe.Pointer(&token)) }

func requireBlocks() { mustStart() }

var pthreadMain = Function{Name: "pthread_main_np", Signature: "i32"}

func isMainThread() bool { return Invoke[int32](&pthreadMain) != 0 }

var classCreateInstance = Function{Name: "class_createInstance", Signature: "@ # u64"}

// CreateInstance allocates an instance without sending the class a message.
func CreateInstance(class unsafe.Pointer, extraBytes uint) (object unsafe.Pointer) {
	classCreateInstance.Call(unsafe.Pointer(&object), unsafe.Pointer(&class), unsafe.Pointer(&extraBytes))
	return object
}

var protocolGetName = Function{Name: "protocol_getName", Signature: "p p"}

func protocolName(protocol unsafe.Pointer) unsafe.Pointer {
	return Invoke[unsafe.Pointer](&protocolGetName, protocol)
}

func adaptRuntime() {}
