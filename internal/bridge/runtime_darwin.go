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

func sendSuper(plan *ffi.Plan, super *superMessage, selector, result unsafe.Pointer, args []unsafe.Pointer) {
	entry := msgSendSuper
	if usesStret(plan) {
		entry = msgSendSuperStret
	}
	plan.CallWith(entry, unsafe.Pointer(super), selector, result, args)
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

func adaptThreads() {}
