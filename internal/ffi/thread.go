package ffi

import (
	"unsafe"

	"github.com/ebitengine/purego"
)

// When a goroutine ends while locked to its thread, Go ends the thread, but leaves
// its g in thread-local storage. The destructors of C's thread-specific data run
// after that, and one that drains an autorelease pool may call back, on a g that
// is gone. So a thread's first call gives it a destructor of our own, which clears
// g. Go then takes a later callback for one from a thread that it has never seen.
var (
	exitKey     uintptr // a pthread_key_t
	setSpecific uintptr // pthread_setspecific
	forgetG     uintptr // set by the assembly
)

// A thread that has the destructor is known by the lowest bit of its system stack's
// guard, where one byte more makes no difference. Asking C would slow every call.
// The compiler, too, relies on this offset in g.
const stackGuardOffset = 3 * unsafe.Sizeof(uintptr(0))

// Destructors run in the order of their keys, so ours is made before any library is loaded.
func init() {
	key := new(uintptr)
	if status, _, _ := purego.SyscallN(Symbol("pthread_key_create"), uintptr(unsafe.Pointer(key)), forgetG); int32(status) != 0 {
		panic("ffi: pthread_key_create failed")
	}
	exitKey, setSpecific = *key, Symbol("pthread_setspecific")
}
