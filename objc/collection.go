package objc

import (
	"fmt"
	"reflect"
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

func sliceCodec(t reflect.Type) *codec {
	if t.Elem().Kind() == reflect.Uint8 {
		return pointerCodec("t",
			func(v reflect.Value) unsafe.Pointer { return bridge.NewData(v.Bytes()) },
			func(p unsafe.Pointer) reflect.Value {
				bytes := reflect.New(t).Elem()
				bytes.SetBytes(bridge.GoBytes(p))
				return bytes
			})
	}
	return pointerCodec("t", newArray, func(p unsafe.Pointer) reflect.Value { return ToGoSlice(p, t) })
}

func mapCodec(t reflect.Type) *codec {
	return pointerCodec("t", newDictionary, func(p unsafe.Pointer) reflect.Value { return ToGoMap(p, t) })
}

func newArray(slice reflect.Value) unsafe.Pointer {
	if slice.IsNil() {
		return nil
	}
	items := make([]reflect.Value, slice.Len())
	for i := range items {
		items[i] = slice.Index(i)
	}
	return bridge.NewArray(items, newElement)
}

func newDictionary(m reflect.Value) unsafe.Pointer {
	if m.IsNil() {
		return nil
	}
	entries := make(map[*reflect.Value]reflect.Value, m.Len())
	for key, value := range m.Seq2() {
		entries[&key] = value
	}
	return bridge.NewDictionary(entries, func(key *reflect.Value) unsafe.Pointer { return newElement(*key) }, newElement)
}

var (
	nullClass = LazyClass("NSNull")

	boolValue     = bridge.Method{Selector: "boolValue", Signature: "b"}
	signedValue   = bridge.Method{Selector: "longLongValue", Signature: "i64"}
	unsignedValue = bridge.Method{Selector: "unsignedLongLongValue", Signature: "u64"}
	doubleValue   = bridge.Method{Selector: "doubleValue", Signature: "f64"}
)

// newElement returns an owned object for a member of a collection. A number
// becomes an NSNumber.
func newElement(v reflect.Value) unsafe.Pointer {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	switch {
	case !v.IsValid():
		return nil
	case bridge.IsNumber(v):
		return bridge.NewNumber(v)
	}
	var object unsafe.Pointer
	c := elementCodec(v.Type())
	c.toC(v, unsafe.Pointer(&object))
	if c.text != "t" {
		bridge.Retain(object)
	}
	runtime.KeepAlive(v)
	return object
}

func elementCodec(t reflect.Type) *codec {
	c := codecFor(t)
	if c.text != "t" && c.text != "@" && c.text != "#" {
		panic(fmt.Errorf("objc: a %v cannot be in an NSArray or NSDictionary; wrap it in an NSValue", t))
	}
	return c
}

// goElement is the reverse of newElement. NSNull gives zero for a type that is not an object.
func goElement(object unsafe.Pointer, t reflect.Type) reflect.Value {
	value := reflect.New(t).Elem()
	switch {
	case t.Kind() != reflect.Struct && t.Kind() != reflect.Interface && bridge.Ask[bool](&isKindOfClass, object, nullClass.Ptr()):
	case t.Kind() == reflect.Bool:
		value.SetBool(bridge.Ask[bool](&boolValue, object))
	case value.CanInt():
		value.SetInt(bridge.Ask[int64](&signedValue, object))
	case value.CanUint():
		value.SetUint(bridge.Ask[uint64](&unsignedValue, object))
	case value.CanFloat():
		value.SetFloat(bridge.Ask[float64](&doubleValue, object))
	default:
		return elementCodec(t).fromC(unsafe.Pointer(&object))
	}
	return value
}

// ToNSString returns an autoreleased NSString. Like the other ToNS functions it
// needs [WithAutoreleasePool] in either edition, since a bare pointer keeps nothing alive.
func ToNSString(s string) unsafe.Pointer { return bridge.Autorelease(bridge.NewString(s)) }

// ToGoString copies an NSString.
func ToGoString(p unsafe.Pointer) string { return bridge.GoString(p) }

// ToNSData returns an autoreleased NSData.
func ToNSData(bytes []byte) unsafe.Pointer { return bridge.Autorelease(bridge.NewData(bytes)) }

// ToGoBytes copies an NSData.
func ToGoBytes(p unsafe.Pointer) []byte { return bridge.GoBytes(p) }

// ToNSArray returns an autoreleased NSArray. Its elements are converted as the
// arguments of [Call] are; numbers become NSNumber, and nil becomes NSNull.
func ToNSArray(slice reflect.Value) unsafe.Pointer { return bridge.Autorelease(newArray(slice)) }

// ToGoSlice copies an NSArray into a slice of the given type.
func ToGoSlice(array unsafe.Pointer, sliceType reflect.Type) reflect.Value {
	if array == nil {
		return reflect.Zero(sliceType)
	}
	items := bridge.GoSlice(array, func(object unsafe.Pointer) reflect.Value { return goElement(object, sliceType.Elem()) })
	return reflect.Append(reflect.MakeSlice(sliceType, 0, len(items)), items...)
}

// ToNSDict returns an autoreleased NSDictionary, converted as by [ToNSArray].
func ToNSDict(m reflect.Value) unsafe.Pointer { return bridge.Autorelease(newDictionary(m)) }

// ToGoMap copies an NSDictionary into a map of the given type.
func ToGoMap(dictionary unsafe.Pointer, mapType reflect.Type) reflect.Value {
	if dictionary == nil {
		return reflect.Zero(mapType)
	}
	keys, values := bridge.DictionaryEntries(dictionary)
	m := reflect.MakeMapWithSize(mapType, len(keys))
	for i := range keys {
		m.SetMapIndex(goElement(keys[i], mapType.Key()), goElement(values[i], mapType.Elem()))
	}
	return m
}
