package objc

import (
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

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
	inCallPool(func() { bridge.SetAssociated(bridge.Pointer(o), key, bridge.Pointer(value), uintptr(policy)) })
	runtime.KeepAlive(o)
	runtime.KeepAlive(value)
}

// GetAssociatedObject returns what is attached to o under key.
func GetAssociatedObject(o IObject, key unsafe.Pointer) (value Object) {
	inCallPool(func() { value = ObjectFrom(bridge.Associated(bridge.Pointer(o), key)) })
	runtime.KeepAlive(o)
	return value
}

// RemoveAssociatedObjects removes all that is attached to o, which includes the
// Go delegates that it keeps alive.
func RemoveAssociatedObjects(o IObject) {
	inCallPool(func() { bridge.RemoveAssociated(bridge.Pointer(o)) })
	runtime.KeepAlive(o)
}

// SetDeallocListener calls listener when o is deallocated, on the thread that
// releases it last. An object may have any number of listeners.
func SetDeallocListener(o IObject, listener func()) {
	bridge.OnDealloc(bridge.Pointer(o), listener)
	runtime.KeepAlive(o)
}
