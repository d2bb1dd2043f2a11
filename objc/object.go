package objc

import (
	"runtime"
	"strings"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A Handle wraps a pointer of the runtime: an object, class, selector or protocol.
type Handle interface {
	// Ptr returns the pointer.
	Ptr() unsafe.Pointer
}

// Ptr returns the pointer that o wraps, and nil for a nil o.
func Ptr(o Handle) unsafe.Pointer {
	if o == nil {
		return nil
	}
	return o.Ptr()
}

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

// Thousands of generated types embed Object, and the compiler writes a wrapper
// for each method in each of them. So its methods are few, and not inlined.

var (
	objectClass = LazyClass("NSObject")

	newInstance        = bridge.Method{Selector: "new", Signature: "! +o"}
	objectsClass       = bridge.Method{Selector: "class", Signature: "! #"}
	retainCount        = bridge.Method{Selector: "retainCount", Signature: "! u64"}
	description        = bridge.Method{Selector: "description", Signature: "@"}
	hash               = bridge.Method{Selector: "hash", Signature: "! u64"}
	isEqual            = bridge.Method{Selector: "isEqual:", Signature: "! b @"}
	isKindOfClass      = bridge.Method{Selector: "isKindOfClass:", Signature: "! b #"}
	isMemberOfClass    = bridge.Method{Selector: "isMemberOfClass:", Signature: "! b #"}
	respondsToSelector = bridge.Method{Selector: "respondsToSelector:", Signature: "! b :"}
	conformsToProtocol = bridge.Method{Selector: "conformsToProtocol:", Signature: "! b p"}
	copyObject         = bridge.Method{Selector: "copy", Signature: "! +o"}
	mutableCopy        = bridge.Method{Selector: "mutableCopy", Signature: "! +o"}
	perform            = bridge.Method{Selector: "performSelector:", Signature: "@ :"}
	performWithObject  = bridge.Method{Selector: "performSelector:withObject:", Signature: "@ : @"}
)

// ask sends a message to an object that Go may have no further use for.
func ask[T any](m *bridge.Method, o Object, pointers ...unsafe.Pointer) T {
	result := bridge.Ask[T](m, o.Ptr(), pointers...)
	runtime.KeepAlive(o)
	return result
}

// NewObject returns a new NSObject, which in edition 1 is autoreleased.
func NewObject() Object { return autoreleased(bridge.Ask[Object](&newInstance, objectClass.Ptr())) }

// Class returns the object's class.
//
//go:noinline
func (o Object) Class() Class { return ask[Class](&objectsClass, o) }

// RetainCount returns the number of references to the object. It is for debugging.
//
//go:noinline
func (o Object) RetainCount() uint { return ask[uint](&retainCount, o) }

// Description returns the object's description of itself.
//
//go:noinline
func (o Object) Description() (text string) {
	if o.IsNil() {
		return NilString
	}
	bridge.WithPool(func() { text = bridge.GoString(bridge.Ask[unsafe.Pointer](&description, bridge.Pointer(o))) })
	runtime.KeepAlive(o) // which may own its description
	return text
}

// Hash returns a number that equal objects share.
//
//go:noinline
func (o Object) Hash() uint { return ask[uint](&hash, o) }

// IsEqual reports whether the two objects have the same value.
//
//go:noinline
func (o Object) IsEqual(other IObject) bool {
	defer runtime.KeepAlive(other)
	return ask[bool](&isEqual, o, bridge.Pointer(other))
}

// IsKindOfClass reports whether the object is an instance of class or of a
// subclass. No object is of a class that this system lacks.
//
//go:noinline
func (o Object) IsKindOfClass(class IClass) bool {
	return class != nil && !class.IsNil() && ask[bool](&isKindOfClass, o, class.Ptr())
}

// IsMemberOfClass reports whether the object is an instance of exactly that class.
//
//go:noinline
func (o Object) IsMemberOfClass(class IClass) bool {
	return class != nil && !class.IsNil() && ask[bool](&isMemberOfClass, o, class.Ptr())
}

// RespondsToSelector reports whether the object has that method on this system.
//
//go:noinline
func (o Object) RespondsToSelector(selector Selector) bool {
	return selector.ptr != nil && ask[bool](&respondsToSelector, o, selector.ptr)
}

// ConformsToProtocol reports whether the object's class adopts the protocol.
//
//go:noinline
func (o Object) ConformsToProtocol(protocol Protocol) bool {
	return protocol.ptr != nil && ask[bool](&conformsToProtocol, o, protocol.ptr)
}

// Copy returns a copy, which in edition 1 the caller owns.
//
//go:noinline
func (o Object) Copy() Object { return ask[Object](&copyObject, o) }

// MutableCopy returns a mutable copy, which in edition 1 the caller owns.
//
//go:noinline
func (o Object) MutableCopy() Object { return ask[Object](&mutableCopy, o) }

// PerformSelector sends a message that returns an object. For any other, use [Call].
//
//go:noinline
func (o Object) PerformSelector(selector Selector) Object {
	if bridge.Automatic {
		return performAs(o, selector)
	}
	return ask[Object](&perform, o, selector.ptr)
}

// PerformSelectorWithObject sends a message that takes an object and returns one.
//
//go:noinline
func (o Object) PerformSelectorWithObject(selector Selector, object IObject) Object {
	if bridge.Automatic {
		return performAs(o, selector, object)
	}
	return ask[Object](&performWithObject, o, selector.ptr, Ptr(object))
}

// performAs goes by what the method declares: it may return no object to
// retain, or one that the caller owns.
func performAs(o Object, selector Selector, objects ...any) Object {
	if o.IsNil() {
		return o
	}
	objects = objects[:min(len(objects), bridge.ParameterCount(selector.Name()))]
	if declared := declaredTypes(bridge.ClassOf(bridge.Pointer(o)), selector.ptr); declared != nil && !strings.Contains("@#", declared[0][:1]) {
		Call[Void](o, selector, objects...)
		return Object{}
	}
	return Call[Object](o, selector, objects...)
}
