package objc

import (
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// IClass is the interface of [Class] and of every type that embeds it.
type IClass interface {
	Handle
	IsNil() bool
	Name() string
	SuperClass() Class
	CreateInstance(extraBytes uint) Object
	RespondsToSelector(selector Selector) bool
}

// A Class is an Objective-C class. Compare classes by Ptr, since one from
// [LazyClass] is not == to the same class from anywhere else.
type Class struct {
	// A real class or a *bridge.ClassRef. Being one pointer, a Class goes into an
	// interface without allocating.
	ref unsafe.Pointer
}

// GetClass returns the class of that name, or a nil Class.
func GetClass(name string) Class { return Class{bridge.FindClass(name)} }

// LazyClass returns a class that is looked up on first use. As the initialiser
// of a package-level variable it is static data and costs nothing at start-up.
func LazyClass(name string) Class {
	return Class{unsafe.Pointer(&bridge.ClassRef{Tag: bridge.ClassRefTag, Name: name})}
}

// ClassFrom wraps a pointer to a class.
func ClassFrom(ptr unsafe.Pointer) Class { return Class{ptr} }

// Ptr returns the pointer to the class. For a [LazyClass] that this system
// lacks, it panics with an [*UnavailableError].
//
//go:noinline
func (c Class) Ptr() unsafe.Pointer {
	if lazy := bridge.AsClassRef(c.ref); lazy != nil {
		return lazy.Get()
	}
	return c.ref
}

// IsNil reports whether c is nil, or a class that this system lacks.
//
//go:noinline
func (c Class) IsNil() bool {
	if lazy := bridge.AsClassRef(c.ref); lazy != nil {
		return lazy.Find() == nil
	}
	return c.ref == nil
}

var classRespondsToSelector = bridge.Function{Name: "class_respondsToSelector", Signature: "b # :"}

// Name returns the name of the class, and "" for nil.
//
//go:noinline
func (c Class) Name() string {
	if lazy := bridge.AsClassRef(c.ref); lazy != nil {
		return lazy.Name
	}
	if c.ref == nil {
		return ""
	}
	return bridge.ClassName(c.ref)
}

// SuperClass returns the superclass, which is nil for a root class.
//
//go:noinline
func (c Class) SuperClass() Class { return Class{superclassOf(c.Ptr())} }

// CreateInstance allocates an instance, as alloc does.
//
//go:noinline
func (c Class) CreateInstance(extraBytes uint) Object {
	return adopt(bridge.CreateInstance(c.Ptr(), extraBytes))
}

// RespondsToSelector reports whether instances of the class have that method.
// For a class method, ask the [MetaClass].
//
//go:noinline
func (c Class) RespondsToSelector(selector Selector) bool {
	return !c.IsNil() && bridge.Invoke[bool](&classRespondsToSelector, c.Ptr(), selector.ptr)
}

// MetaClass returns the class whose instance methods are the class methods of class.
func MetaClass(class IClass) Class { return Class{bridge.ClassOf(Ptr(class))} }

func mustClass(class IClass) unsafe.Pointer {
	ptr := Ptr(class)
	if ptr == nil {
		panic("objc: the class is nil")
	}
	return ptr
}
