package bridge

import (
	"fmt"
	"runtime/debug"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// An Exception is the value of the panic that an Objective-C exception becomes
// when it reaches Go. By then every @finally on the way has run.
type Exception struct {
	Name   string
	Reason string
	// Stack is the Go stack of the call that threw. A panic that nothing
	// recovers prints it anyway, so Error leaves it out.
	Stack string

	native *heldObject
}

func (e *Exception) Error() string { return fmt.Sprintf("objc: %s: %s", e.Name, e.Reason) }

// Ptr returns the object that was thrown, which lives as long as e does. It is
// nil for a C++ exception.
func (e *Exception) Ptr() unsafe.Pointer {
	if e.native == nil {
		return nil
	}
	return e.native.object
}

var (
	exceptionClass  = ClassRef{Name: "NSException"}
	exceptionName   = Method{Selector: "name", Signature: "@"}
	exceptionReason = Method{Selector: "reason", Signature: "@"}
	description     = Method{Selector: "description", Signature: "@"}
)

func describeException(thrown ffi.Exception) any {
	e := &Exception{Name: thrown.Kind + " exception", Reason: "no reason is known", Stack: string(debug.Stack())}
	if thrown.Object == nil {
		return e
	}
	e.native = hold(thrown.Object)
	WithPool(func() {
		if Ask[bool](&isKindOfClass, thrown.Object, exceptionClass.Get()) {
			e.Name = GoString(Ask[unsafe.Pointer](&exceptionName, thrown.Object))
			e.Reason = GoString(Ask[unsafe.Pointer](&exceptionReason, thrown.Object))
		} else { // @throw takes any object
			e.Reason = GoString(Ask[unsafe.Pointer](&description, thrown.Object))
		}
	})
	return e
}
