package objc

import (
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A Handle wraps a pointer of the runtime: an object, class, selector or protocol.
type Handle interface {
	// Ptr returns the pointer.
	Ptr() unsafe.Pointer
}

// Ptr returns the pointer that o wraps, and nil for a nil o.
func Ptr(o Handle) unsafe.Pointer { return bridge.Pointer(o) }

// IObject is the interface of [Object] and of every type that embeds it.
type IObject interface {
	Handle
	IsNil() bool
	Class() Class
	Retain() Object
	Release()
	Autorelease() Object
	RetainCount() uint
	Description() string
	Hash() uint
	IsEqual(other IObject) bool
	IsKindOfClass(class IClass) bool
	IsMemberOfClass(class IClass) bool
	RespondsToSelector(selector Selector) bool
	ConformsToProtocol(protocol Protocol) bool
	Copy() Object
	MutableCopy() Object
	PerformSelector(selector Selector) Object
	PerformSelectorWithObject(selector Selector, object IObject) Object
}

// An Object is a pointer to an Objective-C object. Its zero value is nil.
//
// Thousands of generated types embed it, and the compiler writes a wrapper for
// each method in each of them. So its methods are few, and not inlined.
type Object struct{ ptr unsafe.Pointer }

// ObjectFrom wraps a pointer to an object.
func ObjectFrom(ptr unsafe.Pointer) Object { return Object{ptr} }

var (
	objectClass = LazyClass("NSObject")

	newInstance        = bridge.Method{Selector: "new", Signature: "@"}
	objectsClass       = bridge.Method{Selector: "class", Signature: "#"}
	retainCount        = bridge.Method{Selector: "retainCount", Signature: "u64"}
	description        = bridge.Method{Selector: "description", Signature: "@"}
	hash               = bridge.Method{Selector: "hash", Signature: "u64"}
	isEqual            = bridge.Method{Selector: "isEqual:", Signature: "b @"}
	isKindOfClass      = bridge.Method{Selector: "isKindOfClass:", Signature: "b #"}
	isMemberOfClass    = bridge.Method{Selector: "isMemberOfClass:", Signature: "b #"}
	respondsToSelector = bridge.Method{Selector: "respondsToSelector:", Signature: "b :"}
	conformsToProtocol = bridge.Method{Selector: "conformsToProtocol:", Signature: "b p"}
	copyObject         = bridge.Method{Selector: "copy", Signature: "@"}
	mutableCopy        = bridge.Method{Selector: "mutableCopy", Signature: "@"}
	perform            = bridge.Method{Selector: "performSelector:", Signature: "@ :"}
	performWithObject  = bridge.Method{Selector: "performSelector:withObject:", Signature: "@ : @"}
)

// NewObject returns an autoreleased NSObject.
func NewObject() Object { return bridge.Ask[Object](&newInstance, objectClass.Ptr()).Autorelease() }

// Ptr returns the pointer to the object.
func (o Object) Ptr() unsafe.Pointer { return o.ptr }

// IsNil reports whether the pointer is nil.
func (o Object) IsNil() bool { return o.ptr == nil }

// Class returns the object's class.
//
//go:noinline
func (o Object) Class() Class { return bridge.Ask[Class](&objectsClass, o.ptr) }

// Retain takes a reference to the object, for Release to give up. The function
// [Retain] leaves that to Go's collector.
//
//go:noinline
func (o Object) Retain() Object { return Object{bridge.Retain(o.ptr)} }

// Release gives up a reference to the object.
//
//go:noinline
func (o Object) Release() { bridge.Release(o.ptr) }

// Autorelease hands a reference to the current thread's pool.
//
//go:noinline
func (o Object) Autorelease() Object { return Object{bridge.Autorelease(o.ptr)} }

// RetainCount returns the number of references to the object. It is for debugging.
//
//go:noinline
func (o Object) RetainCount() uint { return bridge.Ask[uint](&retainCount, o.ptr) }

// Description returns the object's description of itself.
//
//go:noinline
func (o Object) Description() (text string) {
	if o.ptr == nil {
		return NilString
	}
	bridge.WithPool(func() { text = bridge.GoString(bridge.Ask[unsafe.Pointer](&description, o.ptr)) })
	return text
}

// Hash returns a number that equal objects share.
//
//go:noinline
func (o Object) Hash() uint { return bridge.Ask[uint](&hash, o.ptr) }

// IsEqual reports whether the two objects have the same value.
//
//go:noinline
func (o Object) IsEqual(other IObject) bool { return bridge.Ask[bool](&isEqual, o.ptr, Ptr(other)) }

// IsKindOfClass reports whether the object is an instance of class or of a
// subclass. No object is of a class that this system lacks.
//
//go:noinline
func (o Object) IsKindOfClass(class IClass) bool {
	return class != nil && !class.IsNil() && bridge.Ask[bool](&isKindOfClass, o.ptr, class.Ptr())
}

// IsMemberOfClass reports whether the object is an instance of exactly that class.
//
//go:noinline
func (o Object) IsMemberOfClass(class IClass) bool {
	return class != nil && !class.IsNil() && bridge.Ask[bool](&isMemberOfClass, o.ptr, class.Ptr())
}

// RespondsToSelector reports whether the object has that method on this system.
//
//go:noinline
func (o Object) RespondsToSelector(selector Selector) bool {
	return selector.ptr != nil && bridge.Ask[bool](&respondsToSelector, o.ptr, selector.ptr)
}

// ConformsToProtocol reports whether the object's class adopts the protocol.
//
//go:noinline
func (o Object) ConformsToProtocol(protocol Protocol) bool {
	return protocol.ptr != nil && bridge.Ask[bool](&conformsToProtocol, o.ptr, protocol.ptr)
}

// Copy returns a copy that the caller owns.
//
//go:noinline
func (o Object) Copy() Object { return bridge.Ask[Object](&copyObject, o.ptr) }

// MutableCopy returns a mutable copy that the caller owns.
//
//go:noinline
func (o Object) MutableCopy() Object { return bridge.Ask[Object](&mutableCopy, o.ptr) }

// PerformSelector sends a message that returns an object. For any other, use [Call].
//
//go:noinline
func (o Object) PerformSelector(selector Selector) Object {
	return bridge.Ask[Object](&perform, o.ptr, selector.ptr)
}

// PerformSelectorWithObject sends a message that takes an object and returns one.
//
//go:noinline
func (o Object) PerformSelectorWithObject(selector Selector, object IObject) Object {
	return bridge.Ask[Object](&performWithObject, o.ptr, selector.ptr, Ptr(object))
}
