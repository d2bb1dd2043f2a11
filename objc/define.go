package objc

import (
	"fmt"
	"reflect"
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// unregistered holds the superclass of each class under construction. GCC's
// runtime does not tell it until the class is registered.
var unregistered sync.Map // class → superclass

func superclassOf(class unsafe.Pointer) unsafe.Pointer {
	if superclass, ok := unregistered.Load(class); ok {
		return superclass.(unsafe.Pointer)
	}
	return bridge.Superclass(class)
}

// AllocateClass begins a class, for [AddMethod] and then [RegisterClass]. The
// result is nil if the name is taken.
func AllocateClass(superclass IClass, name string, extraBytes uint) Class {
	super := Ptr(superclass)
	class := bridge.AllocateClass(super, name, extraBytes)
	if class != nil {
		unregistered.Store(class, super)
	}
	return Class{class}
}

// RegisterClass makes a class from [NewClass] or [AllocateClass] ready for use.
// It does nothing to one that is.
func RegisterClass(class IClass) {
	ptr := mustClass(class)
	if _, pending := unregistered.LoadAndDelete(ptr); pending {
		bridge.RegisterGoClass(ptr)
	}
}

var objcDisposeClassPair = bridge.Function{Name: "objc_disposeClassPair", Signature: "v #"}

// DisposeClass destroys a class that has not been registered. One that has stays,
// and keeps its name: bindings remember it, and the collector may have yet to
// release its instances.
func DisposeClass(class IClass) {
	ptr := mustClass(class)
	if _, pending := unregistered.LoadAndDelete(ptr); !pending {
		return
	}
	for goType := range bridge.ClassOfType.Range {
		bridge.ClassOfType.CompareAndDelete(goType, ptr)
	}
	bridge.Invoke[Void](&objcDisposeClassPair, ptr)
}

// AddMethod gives a class an instance method, and reports false if the class has
// one of that name already; an inherited one it overrides.
//
// f takes the receiver, optionally the [Selector], and then the method's
// parameters. Their types and that of its result are converted as in [Call], and
// must be those that callers use: int for NSInteger, float64 for CGFloat.
func AddMethod(class IClass, selector Selector, f any) bool {
	method, body := implement(selector, f)
	return bridge.AddMethod(mustClass(class), method, body)
}

// ReplaceMethod is [AddMethod] that also replaces a method of the class's own.
func ReplaceMethod(class IClass, selector Selector, f any) {
	method, body := implement(selector, f)
	bridge.ReplaceMethod(mustClass(class), method, body)
}

// AddClassMethod is [AddMethod] for a class method. The receiver is a [Class].
func AddClassMethod(class IClass, selector Selector, f any) bool {
	return AddMethod(MetaClass(class), selector, f)
}

// ReplaceClassMethod is [ReplaceMethod] for a class method.
func ReplaceClassMethod(class IClass, selector Selector, f any) {
	ReplaceMethod(MetaClass(class), selector, f)
}

func implement(selector Selector, f any) (*bridge.Method, bridge.Implementation) {
	fn, name := mustFunc(f), selector.Name()
	t := fn.Type()
	leading := t.NumIn() - bridge.ParameterCount(name)
	takesSelector := leading == 2 && t.In(1) == reflect.TypeFor[Selector]()
	if leading != 1 && !takesSelector || !t.In(0).Implements(reflect.TypeFor[Handle]()) {
		panic(fmt.Errorf("objc: a %v cannot implement %q: it must take the receiver and then %d more", t, name, bridge.ParameterCount(name)))
	}
	receiver, shape, family := codecFor(t.In(0)), methodShape(t, leading, name), familyOf(name)
	if bridge.Automatic && (name == "retain" || name == "release") {
		panic(fmt.Errorf("objc: %s cannot be written in Go, where the receiver is itself retained", name))
	}
	return &bridge.Method{Selector: name, Signature: shape.signature()}, func(self unsafe.Pointer, frame *bridge.Frame) {
		args := []reflect.Value{receiver.fromC(unsafe.Pointer(&self))}
		if takesSelector {
			args = append(args, reflect.ValueOf(selector))
		}
		shape.serve(fn, args, frame, family != noFamily)
		if bridge.Automatic && family == initFamily && shape.result.isCounted {
			bridge.Release(self)
		}
	}
}

// methodShape is shapeOf for the func that implements a selector.
func methodShape(t reflect.Type, leading int, selector string) funcShape {
	shape := shapeOf(t, leading)
	for i := range shape.parameters {
		if parameter := t.In(leading + i); bridge.Automatic && parameter.Kind() == reflect.UnsafePointer && isErrorParameter(selector, i) {
			shape.parameters[i] = plainCodec(parameter, outObject)
		}
	}
	return shape
}

type superReceiver struct {
	self       Handle
	superclass unsafe.Pointer
}

func (s superReceiver) Ptr() unsafe.Pointer { return Ptr(s.self) }

// SuperOf is [Super] for a method that was added to class with [AddMethod] or
// [AddClassMethod]. class is where the method is defined, not the class of self,
// which may be a subclass.
func SuperOf(class IClass, self Handle) Handle {
	receiver, superclass := bridge.Pointer(self), superclassOf(mustClass(class))
	if superclass == nil {
		panic(fmt.Errorf("objc: %s has no superclass", class.Name()))
	}
	if receiver != nil && bridge.IsMetaClass(bridge.ClassOf(receiver)) && !bridge.IsMetaClass(superclass) {
		superclass = bridge.ClassOf(superclass)
	}
	return superReceiver{self, superclass}
}
