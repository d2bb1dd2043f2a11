package bridge

import (
	"fmt"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

var msgLookup, msgLookupSuper uintptr

func startRuntime() error {
	// Before GNUstep, whose own _Block_copy does not copy the blocks that clang
	// makes: the first definition loaded is the one that every library gets.
	_, blocksError = openAnyVersion("libBlocksRuntime.so")

	base, err := openAnyVersion("libgnustep-base.so")
	if err != nil {
		return fmt.Errorf("install GNUstep (Debian's libgnustep-base-dev): %w", err)
	}
	msgLookup, msgLookupSuper = base.Symbol("objc_msg_lookup"), base.Symbol("objc_msg_lookup_super")
	// While the runtime counts one thread, it frees dispatch tables that another
	// may be reading. Any goroutine may send a message, so count a second now.
	mustPrepare("v").Call(base.Symbol("objc_thread_add"), nil)
	return nil
}

func send(plan *ffi.Plan, receiver, selector, result unsafe.Pointer, args []unsafe.Pointer) {
	plan.CallResolved(msgLookup, receiver, receiver, selector, result, args)
}

func sendSuper(plan *ffi.Plan, super *superMessage, selector, result unsafe.Pointer, args []unsafe.Pointer) {
	plan.CallResolved(msgLookupSuper, unsafe.Pointer(super), super.receiver, selector, result, args)
}

// ClassOf returns the class of an object, and the metaclass of a class.
func ClassOf(object unsafe.Pointer) unsafe.Pointer {
	if object == nil {
		return nil
	}
	return *(*unsafe.Pointer)(object) // object_getClass is inline in GCC's headers
}

var poolClass = ClassRef{Name: "NSAutoreleasePool"}

// GNUstep registers a thread that it has not seen when that thread makes a pool.
func pushPool() unsafe.Pointer { return Ask[unsafe.Pointer](&newInstance, poolClass.Get()) }

func popPool(pool unsafe.Pointer) { Release(pool) }

// class_createInstance would leave out the header where GNUstep counts references.
var allocateObject = Function{Name: "NSAllocateObject", Signature: "@ # u64 p"}

// CreateInstance allocates an instance without sending the class a message.
func CreateInstance(class unsafe.Pointer, extraBytes uint) (object unsafe.Pointer) {
	if class != nil {
		var defaultZone unsafe.Pointer
		allocateObject.Call(unsafe.Pointer(&object), unsafe.Pointer(&class), unsafe.Pointer(&extraBytes), unsafe.Pointer(&defaultZone))
	}
	return object
}

// protocol_getName refuses a protocol that was never registered, and clang does
// not register one that is only mentioned. The name follows the isa.
func protocolName(protocol unsafe.Pointer) unsafe.Pointer { return (*[2]unsafe.Pointer)(protocol)[1] }
