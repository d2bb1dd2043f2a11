package bridge

import (
	"fmt"
	"math"
	"reflect"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// extraArguments holds the arguments that stand for a C "...".
type extraArguments struct {
	types   []byte
	values  []unsafe.Pointer // their addresses
	strings []unsafe.Pointer
}

func (e *extraArguments) add(extra []any) {
	for _, value := range extra {
		if _, isObject := value.(Handle); isObject || value == nil {
			e.addPointer(Pointer(value))
			continue
		}
		// Reflection admits named types, such as enums and string typedefs.
		switch v := reflect.ValueOf(value); {
		case v.CanInt():
			e.addNumber("i64", uint64(v.Int()))
		case v.CanUint():
			e.addNumber("i64", v.Uint())
		case v.CanFloat():
			e.addNumber("f64", math.Float64bits(v.Float()))
		case v.Kind() == reflect.Bool:
			var bit uint64
			if v.Bool() {
				bit = 1
			}
			e.addNumber("i64", bit)
		case v.Kind() == reflect.String:
			// Whether NilString survives conversion to an interface is up to the compiler.
			text := NewString(NonNilString(v.String()))
			e.strings = append(e.strings, text)
			e.addPointer(text)
		case v.Kind() == reflect.Pointer, v.Kind() == reflect.UnsafePointer:
			e.addPointer(v.UnsafePointer())
		default:
			panic(fmt.Errorf("objc: a %T cannot be a variadic argument; pass a number, bool, string, object, pointer or nil", value))
		}
	}
}

// Every variadic integer has an eight-byte slot, on all four platforms, so one
// extended to 64 bits reads correctly at any width.
func (e *extraArguments) addNumber(kind string, bits uint64) {
	e.types = append(append(e.types, ' '), kind...)
	e.values = append(e.values, unsafe.Pointer(&bits))
}

func (e *extraArguments) addPointer(pointer unsafe.Pointer) {
	e.types = append(e.types, " p"...)
	e.values = append(e.values, unsafe.Pointer(&pointer))
}

func (e *extraArguments) after(fixed []unsafe.Pointer) []unsafe.Pointer {
	return append(fixed[:len(fixed):len(fixed)], e.values...)
}

func (e *extraArguments) dispose() {
	for _, text := range e.strings {
		Release(text)
	}
}

// Lists of unbounded length, as arrayWithObjects: takes, would fill the cache.
const longestCachedExtra = 8

func (p *callPlan) withExtra(extra *extraArguments) *ffi.Plan {
	types := string(extra.types)
	if plan, ok := p.variadic.Load(types); ok {
		return plan.(*ffi.Plan)
	}
	plan := mustPrepare(p.text + types)
	if len(extra.values) <= longestCachedExtra {
		p.variadic.Store(types, plan)
	}
	return plan
}
