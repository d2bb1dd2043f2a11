package bridge

import (
	"fmt"
	"runtime"
	"syscall"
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
	startPools(base)
	return nil
}

func send(plan *ffi.Plan, receiver, selector, result unsafe.Pointer, args []unsafe.Pointer) {
	plan.CallResolved(msgLookup, receiver, receiver, selector, result, args)
}

func aimMessage(t *ffi.Target, _ *ffi.Plan, receiver, selector unsafe.Pointer) {
	t.Function, t.Key, t.Leading, t.First, t.Second = msgLookup, receiver, 2, receiver, selector
}

func aimSuper(t *ffi.Target, _ *ffi.Plan, super *superMessage, selector unsafe.Pointer) {
	t.Function, t.Key, t.Leading, t.First, t.Second = msgLookupSuper, unsafe.Pointer(super), 2, super.receiver, selector
}

func isMainThread() bool { return syscall.Gettid() == syscall.Getpid() }

// ClassOf returns the class of an object, and the metaclass of a class.
func ClassOf(object unsafe.Pointer) unsafe.Pointer {
	if object == nil {
		return nil
	}
	return *(*unsafe.Pointer)(object) // object_getClass is inline in GCC's headers
}

var poolClass = ClassRef{Name: "NSAutoreleasePool"}

// GNUstep registers a thread that it has not seen when that thread makes a pool.
func pushPool() uintptr { return Ask[uintptr](&newPool, poolClass.Get()) }

func popPool(pool uintptr) { releaseBare(cPointer(pool)) }

var newPool = Method{Selector: "new", Signature: "p"}

// startPools makes the first pool, because GNUstep fills caches then with no
// lock. It cannot use descriptors, which wait for the start that it is part of.
func startPools(base ffi.Library) {
	lookUp := func(function, name string) (found unsafe.Pointer) {
		text := unsafe.StringData(name + "\x00")
		mustPrepare("p p").Call(base.Symbol(function), unsafe.Pointer(&found), unsafe.Pointer(&text))
		return found
	}
	selector := func(name string) unsafe.Pointer { return lookUp(selRegisterName.Name, name) }
	implementation := func(receiver, selector unsafe.Pointer) (found uintptr) {
		mustPrepare("p p p").CallWith(msgLookup, receiver, selector, unsafe.Pointer(&found), nil)
		return found
	}
	class, push, pop := lookUp(objcLookUpClass.Name, poolClass.Name), selector("new"), selector("release")
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var pool unsafe.Pointer
	send(mustPrepare("@ @ :"), class, push, unsafe.Pointer(&pool), nil)
	callPool = ffi.Pool{
		Push: implementation(class, push), PushReceiver: uintptr(class), PushSelector: uintptr(push),
		Pop: implementation(pool, pop), PopSelector: uintptr(pop),
		Retain: msgLookup, RetainSelector: uintptr(selector("retain")), ResolvesRetain: true,
	}
	send(mustPrepare("v @ :"), pool, pop, nil, nil)
}

// adaptRuntime runs once, before any other goroutine has a class or a selector.
func adaptRuntime() {
	adaptThreads()
	initialiseClusters()
	if Automatic && blocksError == nil {
		requireBlocks() // a block that a call returns is retained at once
	}
}

var askClass = Method{Selector: "class", Signature: "#"}

// initialiseClusters runs their +initialize while no other goroutine can send a message. Each
// initialises its mutable subclass on the way, and GCC's runtime then lets other threads use
// that subclass before its superclass is ready.
func initialiseClusters() {
	WithPool(func() {
		for _, name := range []string{"NSString", "NSArray", "NSDictionary", "NSSet", "NSData", "NSValue", "NSNumber", "NSDate"} {
			Ask[unsafe.Pointer](&askClass, FindClass(name))
		}
	})
}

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
