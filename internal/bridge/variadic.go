package bridge

import (
	"fmt"
	"math"
	"reflect"
	"runtime"
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// extraArguments holds the arguments that stand for a C "...".
type extraArguments struct {
	callee   string
	given    []any // kept alive until dispose
	types    []byte
	values   []unsafe.Pointer // their addresses
	objects  []unsafe.Pointer // to release
	cStrings []unsafe.Pointer
}

// add converts the arguments. wants has the conversion of each, as a format spells it.
func (e *extraArguments) add(extra []any, wants map[int]byte) {
	e.given = extra
	for i, value := range extra {
		if _, isObject := value.(Handle); isObject || value == nil {
			if pointer := Pointer(value); isGuarded(pointer) && wants[i] == '@' {
				e.addObject(Retain(pointer))
			} else {
				e.addPointer(pointer)
			}
			continue
		}
		// Reflection admits named types, such as enums and string typedefs.
		switch v := reflect.ValueOf(value); {
		case v.Kind() == reflect.String && wants[i] == 's':
			e.cStrings = append(e.cStrings, NewCString(NonNilString(v.String())))
			e.addPointer(e.cStrings[len(e.cStrings)-1])
		case v.Kind() == reflect.String:
			// Whether NilString survives conversion to an interface is up to the compiler.
			e.addObject(NewString(NonNilString(v.String())))
		case v.Kind() == reflect.UnsafePointer, v.Kind() == reflect.Pointer && (wants[i] != '@' || v.IsNil()):
			e.addPointer(v.UnsafePointer())
		case wants[i] == '@' && v.Kind() != reflect.Uintptr:
			if !IsNumber(v) {
				panic(fmt.Errorf("objc: variadic argument %d of %s must be an object, not a %T", i+1, e.callee, value))
			}
			e.addObject(NewNumber(v))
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
		default:
			panic(fmt.Errorf("objc: a %T cannot be a variadic argument; pass a number, bool, string, object, pointer or nil", value))
		}
	}
}

func (e *extraArguments) addObject(owned unsafe.Pointer) {
	e.objects = append(e.objects, owned)
	e.addPointer(owned)
}

// Every variadic integer has an eight-byte slot, on all four platforms, so one
// extended to 64 bits reads correctly at any width.
func (e *extraArguments) addNumber(kind string, bits uint64) {
	e.types = append(append(e.types, ' '), kind...)
	e.values = append(e.values, unsafe.Pointer(&bits))
}

func (e *extraArguments) addPointer(pointer unsafe.Pointer) {
	if hasSmallPointers && isStandIn(pointer) {
		e.addNumber("i64", uint64(cForm(pointer)))
		return
	}
	e.types = append(e.types, " p"...)
	e.values = append(e.values, unsafe.Pointer(&pointer))
}

func (e *extraArguments) after(fixed []unsafe.Pointer) []unsafe.Pointer {
	return append(fixed[:len(fixed):len(fixed)], e.values...)
}

func (e *extraArguments) dispose() {
	for _, object := range e.objects {
		Release(object)
	}
	for _, text := range e.cStrings {
		Free(text)
	}
	runtime.KeepAlive(e.given)
}

// Lists of unbounded length, as arrayWithObjects: takes, would fill the cache.
const longestCachedExtra = 8

// variadicPlans is no field of callPlan, for the reason given at checked.
var variadicPlans sync.Map // variadicKey → *ffi.Plan

type variadicKey struct {
	fixed      *callPlan
	extraTypes string
}

func (p *callPlan) withExtra(extra *extraArguments) *ffi.Plan {
	types := string(extra.types)
	key := variadicKey{p, types}
	if plan, ok := variadicPlans.Load(key); ok {
		return plan.(*ffi.Plan)
	}
	plan := mustPrepare(p.text + types)
	if len(extra.values) <= longestCachedExtra {
		variadicPlans.Store(key, plan)
	}
	return plan
}
