//go:build objcgo_edition2

package objc

import (
	"fmt"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// As returns o as a T, if it is of T's class, adopts T's protocol, or has T's
// Core Foundation type. That is also how to cross a toll-free bridge.
//
//	if field, ok := objc.As[appkit.TextField](view); ok { … }
//
// For nil, and for a class that this system lacks, it reports false.
func As[T IObject](o IObject) (result T, ok bool) {
	if o == nil || o.IsNil() {
		return result, false
	}
	object := Object{bridge.RefOf(o)}
	if !testFor(reflect.TypeFor[T]())(object) {
		return result, false
	}
	return retype[T](object), true
}

func retype[T IObject](object Object) (result T) {
	if t := reflect.TypeFor[T](); t.Kind() == reflect.Struct && t.Size() == pointerSize && embedsObject(t) {
		return *(*T)(unsafe.Pointer(&object))
	}
	defer runtime.KeepAlive(object)
	return typed[T](object.Ptr())
}

var tests sync.Map // reflect.Type → func(Object) bool

func testFor(t reflect.Type) func(Object) bool {
	if class, ok := bridge.ClassOfType.Load(t); ok {
		return func(o Object) bool { return o.IsKindOfClass(ClassFrom(class.(unsafe.Pointer))) }
	}
	test, ok := tests.Load(t)
	if !ok {
		test, _ = tests.LoadOrStore(t, newTest(t))
	}
	return test.(func(Object) bool)
}

var typeOfObject = bridge.Function{Name: "CFGetTypeID", Signature: "u64 @"}

// newTest goes by the tag that the generator puts on a type's embedded field.
func newTest(t reflect.Type) func(Object) bool {
	if t == reflect.TypeFor[Object]() {
		return func(Object) bool { return true }
	}
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		field := t.Field(i)
		if !field.Anonymous || !embedsObject(field.Type) {
			continue
		}
		if name, ok := field.Tag.Lookup("class"); ok {
			class := LazyClass(name)
			return func(o Object) bool { return o.IsKindOfClass(class) }
		}
		if name, ok := field.Tag.Lookup("protocol"); ok {
			return func(o Object) bool { return o.ConformsToProtocol(GetProtocol(name)) }
		}
		name, ok := field.Tag.Lookup("cf")
		if !ok {
			return testFor(field.Type)
		}
		if name != "" {
			return hasTypeID(strings.Split(name, ","))
		}
	}
	panic(fmt.Errorf("objc: As cannot tell whether an object is a %v, since that has no class, protocol or type ID", t))
}

// hasTypeID tests for a Core Foundation type, given the functions that identify its kinds.
func hasTypeID(names []string) func(Object) bool {
	kinds := make([]*bridge.Function, len(names))
	for i, name := range names {
		kinds[i] = &bridge.Function{Name: name, Signature: "u64"}
	}
	return func(o Object) bool {
		defer runtime.KeepAlive(o)
		return slices.ContainsFunc(kinds, func(kind *bridge.Function) bool {
			return HasSymbol(kind.Name) && bridge.Invoke[uint](&typeOfObject, o.ref.Ptr()) == bridge.Invoke[uint](kind)
		})
	}
}

// SliceOf returns items as a slice of an interface that they implement. Go
// cannot pass a result such as []View for a parameter such as []IView:
//
//	parent.SetSubviews(objc.SliceOf[appkit.IView](other.Subviews()))
func SliceOf[I, T any](items []T) []I {
	if items == nil {
		return nil
	}
	converted := make([]I, len(items))
	for i, item := range items {
		var ok bool
		if converted[i], ok = any(item).(I); !ok && any(item) != nil {
			panic(fmt.Errorf("objc: element %d is a %T, which is no %v; convert it with objc.As", i, item, reflect.TypeFor[I]()))
		}
	}
	return converted
}
