package bridge

import (
	"reflect"
	"unsafe"
)

var (
	numberClass      = ClassRef{Name: "NSNumber"}
	initWithBool     = Method{Selector: "initWithBool:", Signature: "@ b"}
	initWithSigned   = Method{Selector: "initWithLongLong:", Signature: "@ i64"}
	initWithUnsigned = Method{Selector: "initWithUnsignedLongLong:", Signature: "@ u64"}
	initWithDouble   = Method{Selector: "initWithDouble:", Signature: "@ f64"}
)

// IsNumber reports whether v is a bool, an integer or a float.
func IsNumber(v reflect.Value) bool {
	return v.Kind() == reflect.Bool || v.CanInt() || v.CanUint() || v.CanFloat()
}

// NewNumber makes an NSNumber of a value that [IsNumber].
func NewNumber(v reflect.Value) unsafe.Pointer {
	switch {
	case v.CanInt():
		return newNumber(&initWithSigned, v.Int())
	case v.CanUint():
		return newNumber(&initWithUnsigned, v.Uint())
	case v.CanFloat():
		return newNumber(&initWithDouble, v.Float())
	}
	return newNumber(&initWithBool, v.Bool())
}

func newNumber[T any](initialiser *Method, value T) (number unsafe.Pointer) {
	blank := Ask[unsafe.Pointer](&alloc, numberClass.Get())
	initialiser.Send(blank, unsafe.Pointer(&number), unsafe.Pointer(&value))
	return number
}
