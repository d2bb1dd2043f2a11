package objc

import (
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// The methods of Object and Class here and in property.go are not in IObject and
// IClass, so a generated type may have its own of the same name.

type (
	// Integer is NSInteger.
	Integer = int
	// UInteger is NSUInteger.
	UInteger = uint
)

// IsProxy reports whether the object stands for another, as an NSProxy does.
//
//go:noinline
func (o Object) IsProxy() bool { return ask[bool](&isProxy, o) }

var isProxy = bridge.Method{Selector: "isProxy", Signature: "! b"}

// Dealloc frees the object in edition 1, whoever still refers to it. In edition 2
// it does nothing, since no message may free what Go holds: see Free.
//
//go:noinline
func (o Object) Dealloc() { ask[Void](&dealloc, o) }

var dealloc = bridge.Method{Selector: "dealloc", Signature: "! v"}

// PerformSelectorWithObjectWithObject sends a message that takes two objects and returns one.
//
//go:noinline
func (o Object) PerformSelectorWithObjectWithObject(selector Selector, first, second IObject) Object {
	return performAs(o, selector, first, second)
}

// An Ivar is the runtime's record of an instance variable, for [Call] to pass and return.
type Ivar struct{ ptr unsafe.Pointer }

// Ptr returns the pointer to the record.
func (i Ivar) Ptr() unsafe.Pointer { return i.ptr }

// A Category is the runtime's record of a category, for [Call] to pass and return.
type Category struct{ ptr unsafe.Pointer }

// Ptr returns the pointer to the record.
func (c Category) Ptr() unsafe.Pointer { return c.ptr }

// A Method is the runtime's record of a method. It is nil if there is no such method.
type Method struct{ ptr unsafe.Pointer }

var (
	methodGetName           = bridge.Function{Name: "method_getName", Signature: ": p"}
	methodGetTypeEncoding   = bridge.Function{Name: "method_getTypeEncoding", Signature: "p p"}
	methodGetImplementation = bridge.Function{Name: "method_getImplementation", Signature: "p p"}
	methodSetImplementation = bridge.Function{Name: "method_setImplementation", Signature: "p p p"}
)

// Ptr returns the pointer to the record.
func (m Method) Ptr() unsafe.Pointer { return m.ptr }

// Name returns the method's selector.
func (m Method) Name() Selector { return bridge.Invoke[Selector](&methodGetName, m.ptr) }

// TypeEncoding returns the method's types in the runtime's notation.
func (m Method) TypeEncoding() string {
	return bridge.GoCString(bridge.Invoke[unsafe.Pointer](&methodGetTypeEncoding, m.ptr))
}

// Implementation returns the method's function.
func (m Method) Implementation() IMP { return bridge.Invoke[IMP](&methodGetImplementation, m.ptr) }

// SetImplementation replaces the method's function, and returns the one that it had.
func (m Method) SetImplementation(imp IMP) IMP {
	return bridge.Invoke[IMP](&methodSetImplementation, m.ptr, imp.ptr)
}

var (
	classGetInstanceMethod       = bridge.Function{Name: "class_getInstanceMethod", Signature: "p # :"}
	classGetMethodImplementation = bridge.Function{Name: "class_getMethodImplementation", Signature: "p # :"}
	classGetStretImplementation  = bridge.Function{Name: "class_getMethodImplementation_stret", Signature: "p # :"}
	classCopyMethodList          = bridge.Function{Name: "class_copyMethodList", Signature: "p # p"}
	classAddMethod               = bridge.Function{Name: "class_addMethod", Signature: "b # : p s"}
	classGetVersion              = bridge.Function{Name: "class_getVersion", Signature: "i32 #"}
	classSetVersion              = bridge.Function{Name: "class_setVersion", Signature: "v # i32"}
)

// MetaClass is the function [MetaClass].
//
//go:noinline
func (c Class) MetaClass() Class { return MetaClass(c) }

// InstanceMethod returns a method that instances have or inherit.
//
//go:noinline
func (c Class) InstanceMethod(selector Selector) Method {
	return bridge.Invoke[Method](&classGetInstanceMethod, c.Ptr(), selector.ptr)
}

// ClassMethod returns a method that the class has or inherits.
//
//go:noinline
func (c Class) ClassMethod(selector Selector) Method { return c.MetaClass().InstanceMethod(selector) }

// MethodImplementation returns the function that a message to an instance would run.
//
//go:noinline
func (c Class) MethodImplementation(selector Selector) IMP {
	return bridge.Invoke[IMP](&classGetMethodImplementation, c.Ptr(), selector.ptr)
}

// MethodImplementationStret is MethodImplementation for a method that returns a
// struct in memory. The two differ only on Intel Macs, for a forwarded message.
//
//go:noinline
func (c Class) MethodImplementationStret(selector Selector) IMP {
	if !HasSymbol(classGetStretImplementation.Name) {
		return c.MethodImplementation(selector)
	}
	return bridge.Invoke[IMP](&classGetStretImplementation, c.Ptr(), selector.ptr)
}

// CopyMethodList returns the instance methods that the class does not inherit.
//
//go:noinline
func (c Class) CopyMethodList() []Method {
	return takeList[Method](func(count unsafe.Pointer) unsafe.Pointer {
		return bridge.Invoke[unsafe.Pointer](&classCopyMethodList, c.Ptr(), count)
	})
}

// AddMethod is the function [AddMethod] for a C function with those encoded types.
//
//go:noinline
func (c Class) AddMethod(selector Selector, imp IMP, types string) bool {
	return bridge.Invoke[bool](&classAddMethod, mustClass(c), selector.ptr, imp.ptr, cString(types))
}

// ReplaceMethod is AddMethod that also replaces a method of the class's own, and returns that.
//
//go:noinline
func (c Class) ReplaceMethod(selector Selector, imp IMP, types string) IMP {
	if c.AddMethod(selector, imp, types) {
		return IMP{}
	}
	return c.InstanceMethod(selector).SetImplementation(imp)
}

// AddProtocol is the function [AddProtocol].
//
//go:noinline
func (c Class) AddProtocol(protocol Protocol) bool { return AddProtocol(c, protocol) }

// Version returns the number that archives record with the class.
//
//go:noinline
func (c Class) Version() int { return int(bridge.Invoke[int32](&classGetVersion, c.Ptr())) }

// SetVersion sets the number that Version returns.
//
//go:noinline
func (c Class) SetVersion(version int) {
	class, number := c.Ptr(), int32(version)
	classSetVersion.Call(nil, unsafe.Pointer(&class), unsafe.Pointer(&number))
}

// A MethodDescription is a method that a protocol declares.
type MethodDescription struct {
	Name  Selector
	Types string
}

var (
	protocolCopyMethods   = bridge.Function{Name: "protocol_copyMethodDescriptionList", Signature: "p p b b p"}
	protocolCopyProtocols = bridge.Function{Name: "protocol_copyProtocolList", Signature: "p p p"}
)

// CopyMethodDescriptionList returns the methods of one kind that the protocol
// itself declares. GCC's runtime does not record optional ones.
func (p Protocol) CopyMethodDescriptionList(required, ofInstances bool) (methods []MethodDescription) {
	for _, method := range takeList[[2]unsafe.Pointer](func(count unsafe.Pointer) (list unsafe.Pointer) {
		protocolCopyMethods.Call(unsafe.Pointer(&list), unsafe.Pointer(&p), unsafe.Pointer(&required), unsafe.Pointer(&ofInstances), unsafe.Pointer(&count))
		return list
	}) {
		methods = append(methods, MethodDescription{Selector{method[0]}, bridge.GoCString(method[1])})
	}
	return methods
}

// MethodDescription returns one of those methods, or zero.
func (p Protocol) MethodDescription(selector Selector, required, ofInstances bool) MethodDescription {
	for _, method := range p.CopyMethodDescriptionList(required, ofInstances) {
		if method.Name.Name() == selector.Name() {
			return method
		}
	}
	return MethodDescription{}
}

// CopyProtocolList returns the protocols that the protocol adopts directly.
func (p Protocol) CopyProtocolList() []Protocol {
	return takeList[Protocol](func(count unsafe.Pointer) unsafe.Pointer {
		return bridge.Invoke[unsafe.Pointer](&protocolCopyProtocols, p.ptr, count)
	})
}

// cString returns a C string, never nil, for a call that frees it.
func cString(text string) unsafe.Pointer { return bridge.NewCString(bridge.NonNilString(text)) }

// takeList copies and frees a list that the runtime has allocated.
func takeList[T any](copyList func(count unsafe.Pointer) unsafe.Pointer) []T {
	count := new(uint32)
	list := copyList(unsafe.Pointer(count))
	defer bridge.Free(list)
	return append([]T(nil), unsafe.Slice((*T)(list), *count)...)
}

// A SyncCache is a map for any number of goroutines that makes each value when it is first asked for.
type SyncCache[K comparable, V any] struct{ values sync.Map }

// Load returns the value of key, calling makeValue if there is none yet.
func (c *SyncCache[K, V]) Load(key K, makeValue func(K) V) V {
	value, ok := c.values.Load(key)
	if !ok {
		value, _ = c.values.LoadOrStore(key, sync.OnceValue(func() V { return makeValue(key) }))
	}
	return value.(func() V)()
}
