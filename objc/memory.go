package objc

import (
	"fmt"
	"reflect"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// WithAutoreleasePool runs task, then releases what was autoreleased meanwhile,
// even if task panics. A pool belongs to an OS thread, so the goroutine stays on
// one until then. Goroutines that task starts need pools of their own.
func WithAutoreleasePool(task func()) { bridge.WithPool(task) }

// Retain keeps an object alive until Go collects the variable that o points to:
//
//	window := appkit.NewWindow()
//	objc.Retain(&window)
//
// Copies of the variable do not count. Keep the pointer, or a closure that uses
// the variable, for as long as the object is needed.
func Retain(o IObject) {
	variable := reflect.ValueOf(o)
	if variable.Kind() != reflect.Pointer || variable.IsNil() {
		panic(fmt.Errorf("objc: Retain needs the address of a variable, as in objc.Retain(&x), not a %T", o))
	}
	if object := bridge.Retain(o.Ptr()); object != nil {
		bridge.ReleaseWhenCollected((*byte)(variable.UnsafePointer()), object)
	}
}

// An AssociationPolicy says how an object holds one that is associated with it.
type AssociationPolicy uintptr

// The association policies.
const (
	ASSOCIATION_ASSIGN           = bridge.AssociationAssign
	ASSOCIATION_RETAIN_NONATOMIC = bridge.AssociationRetainNonatomic
	ASSOCIATION_COPY_NONATOMIC   = bridge.AssociationCopyNonatomic
	ASSOCIATION_RETAIN           = bridge.AssociationRetain
	ASSOCIATION_COPY             = bridge.AssociationCopy
)

// AssociationKey returns the key for [SetAssociatedObject] that stands for name.
func AssociationKey(name string) unsafe.Pointer { return bridge.AssociationKey(name) }

// SetAssociatedObject attaches value to o under key, until o is deallocated. A
// nil value removes what was there.
func SetAssociatedObject(o IObject, key unsafe.Pointer, value IObject, policy AssociationPolicy) {
	bridge.SetAssociated(Ptr(o), key, Ptr(value), uintptr(policy))
}

// GetAssociatedObject returns what is attached to o under key.
func GetAssociatedObject(o IObject, key unsafe.Pointer) Object {
	return Object{bridge.Associated(Ptr(o), key)}
}

// RemoveAssociatedObjects removes all that is attached to o, which includes the
// Go delegates that it keeps alive.
func RemoveAssociatedObjects(o IObject) { bridge.RemoveAssociated(Ptr(o)) }

// SetDeallocListener calls listener when o is deallocated, on the thread that
// releases it last. An object may have any number of listeners.
func SetDeallocListener(o IObject, listener func()) { bridge.OnDealloc(Ptr(o), listener) }
