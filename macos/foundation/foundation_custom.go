//go:build objcgo_generated

package foundation

import (
	"reflect"
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/objc"
)

// String returns the text as a Go string.
func (s String) String() string {
	defer runtime.KeepAlive(s)
	return objc.ToGoString(s.Ptr())
}

// Data_ToBytes returns a copy of the bytes.
func Data_ToBytes(data IData) []byte {
	defer runtime.KeepAlive(data)
	return objc.ToGoBytes(objc.Ptr(data))
}

// ArrayOf returns an autoreleased array, which is empty for a nil slice. The items
// may be objects, strings, numbers, []byte, and slices and maps of those.
func ArrayOf[T any](items []T) Array {
	return outOfPool(func() Array { return ArrayFrom(objc.ToNSArray(reflect.ValueOf(bridge.NonNilSlice(items)))) })
}

// outOfPool gives create a pool, since in edition 2 the caller has none, and returns
// the result as the edition returns any object.
func outOfPool[T objc.IObject](create func() T) (object T) {
	objc.WithAutoreleasePool(func() {
		object = create()
		object.Retain()
	})
	object.Autorelease()
	return object
}

// ArrayToSlice copies an array whose objects are all of the kind that T stands for.
func ArrayToSlice[T any](array Array) []T {
	defer runtime.KeepAlive(array)
	return objc.ToGoSlice(array.Ptr(), reflect.TypeFor[[]T]()).Interface().([]T)
}

// DictOf returns an autoreleased dictionary, converted as by [ArrayOf].
func DictOf[K comparable, V any](m map[K]V) Dictionary {
	return outOfPool(func() Dictionary { return DictionaryFrom(objc.ToNSDict(reflect.ValueOf(bridge.NonNilMap(m)))) })
}

// DictToMap copies a dictionary, as [ArrayToSlice] does an array.
func DictToMap[K comparable, V any](dictionary Dictionary) map[K]V {
	defer runtime.KeepAlive(dictionary)
	return objc.ToGoMap(dictionary.Ptr(), reflect.TypeFor[map[K]V]()).Interface().(map[K]V)
}

// ToGoError returns an [*objc.Error], or nil for a nil object.
func ToGoError(err Error) error {
	if err.IsNil() {
		return nil
	}
	defer runtime.KeepAlive(err)
	return bridge.GoError(err.Ptr(), "")
}

// GoErrorDomain is the domain of the errors that [ToNSError] makes.
const GoErrorDomain = "GoErrorDomain"

// ToNSError returns an autoreleased error with that code and err's text, or a nil
// object for nil. An error that came from Objective-C goes back as it came.
func ToNSError(code int, err error) Error {
	if err == nil {
		return Error{}
	}
	if native, ok := err.(*objc.Error); ok && native.Ptr() != nil {
		defer runtime.KeepAlive(native)
		return outOfPool(func() Error { return ErrorFrom(native.Ptr()) })
	}
	key := objc.ToGoString(*(*unsafe.Pointer)(descriptionKey.Address()))
	return objc.Call[Error](ErrorClass, objc.Sel("errorWithDomain:code:userInfo:"), GoErrorDomain, code, map[string]string{key: err.Error()})
}

// Read from the library: a database makes it a constant or a function, as it knows its value or not.
var descriptionKey = bridge.Variable{Name: "NSLocalizedDescriptionKey"}
