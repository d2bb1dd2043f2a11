package bridge

import "unsafe"

var (
	objcSetAssociatedObject     = Function{Name: "objc_setAssociatedObject", Signature: "v @ p @ u64"}
	objcGetAssociatedObject     = Function{Name: "objc_getAssociatedObject", Signature: "@ @ p"}
	objcRemoveAssociatedObjects = Function{Name: "objc_removeAssociatedObjects", Signature: "v @"}
)

// SetAssociated attaches value to owner under key, until owner is deallocated.
// A nil value removes what was there.
func SetAssociated(owner, key, value unsafe.Pointer, policy uintptr) {
	if owner != nil {
		objcSetAssociatedObject.Call(nil, unsafe.Pointer(&owner), unsafe.Pointer(&key), unsafe.Pointer(&value), unsafe.Pointer(&policy))
	}
}

// Associated returns what is attached to owner under key.
func Associated(owner, key unsafe.Pointer) unsafe.Pointer {
	if owner == nil {
		return nil
	}
	return Invoke[unsafe.Pointer](&objcGetAssociatedObject, owner, key)
}

// RemoveAssociated removes all that is attached to owner.
func RemoveAssociated(owner unsafe.Pointer) { Invoke[Void](&objcRemoveAssociatedObjects, owner) }
