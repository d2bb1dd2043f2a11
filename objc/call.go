package objc

import (
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// Void is the result type of a [Call] to a method that returns nothing.
type Void struct{}

// Call sends any message to an object, a class, or [Super] of one. It is for
// methods that have no binding, and is slower than one.
//
//	Go                        Objective-C
//	bool, integers, floats    the type that the method declares, or NSNumber * for an object
//	string                    NSString *, or char * where the method declares that
//	[]byte                    NSData *
//	slice, map                NSArray *, NSDictionary *
//	func                      block
//	Object, Class, Selector   id, Class, SEL
//	struct                    a struct by value
//	pointer, unsafe.Pointer   a pointer; &x for an out parameter such as NSError **
//	nil                       nil
//
// Arguments beyond those that the selector names are variadic.
func Call[T any](receiver Handle, selector Selector, params ...any) T {
	var result T
	callInto(&result, receiver, selector, params)
	return result
}

// callInto is not generic, or every caller's package would compile it for each result type.
func callInto(pointer any, receiver Handle, selector Selector, params []any) {
	name, self := selector.Name(), Ptr(receiver)
	fixed := bridge.ParameterCount(name)
	if selector.IsNil() || len(params) < fixed {
		panic(fmt.Errorf("objc: the selector %q takes %d arguments, got %d", name, fixed, len(params)))
	}
	if self == nil {
		return
	}
	super, toSuper := receiver.(superReceiver)
	class := super.superclass
	if !toSuper {
		class = bridge.ClassOf(self)
	}

	arguments, extra := argumentsOf(params[:fixed]), params[fixed:]
	place := reflect.ValueOf(pointer).Elem()
	resultType := place.Type()
	result := codecFor(resultType)
	returnsObject := result.isCounted
	if declared := declaredTypes(class, selector.ptr); len(declared) == fixed+1 {
		returnsObject = declared[0][0] == '@'
		result = declaredCodec(resultType, declared[0], "the result of "+name)
		for i := range arguments {
			arguments[i] = arguments[i].as(declared[i+1], name, i)
		}
	}

	family := noFamily
	if returnsObject {
		family = familyOf(name)
	}

	defer runtime.KeepAlive(receiver)
	place.Set(invoke(result, arguments, family, func(signature string, out unsafe.Pointer, args []unsafe.Pointer) {
		switch {
		case len(extra) > 0 && toSuper:
			panic(fmt.Errorf("objc: %s cannot be sent to super with variadic arguments", name))
		case len(extra) > 0:
			(&bridge.Method{Selector: name, Signature: signature + " ..."}).SendVariadic(self, out, extra, args...)
		case toSuper:
			(&bridge.Method{Selector: name, Signature: signature}).SendSuper(self, class, out, args...)
		default:
			(&bridge.Method{Selector: name, Signature: signature}).Send(self, out, args...)
		}
		// Go gets a copy, so it cannot release the original. That may own the copy's elements.
		if !bridge.Automatic && result.text == "t" && resultType.Kind() != reflect.Interface && family != noFamily {
			bridge.Autorelease(*(*unsafe.Pointer)(out))
		}
	}))
}

// A family says what a selector implies of ownership.
type family int

const (
	noFamily   family = iota
	ownsResult        // the caller owns the result
	initFamily        // and gives up the receiver
)

// familyOf puts newBuffer in a family, and newlineCharacterSet in none.
func familyOf(selector string) family {
	for _, word := range [...]string{"alloc", "copy", "init", "mutableCopy", "new"} {
		switch rest, ok := strings.CutPrefix(strings.TrimLeft(selector, "_"), word); {
		case !ok || rest != "" && rest[0] >= 'a' && rest[0] <= 'z':
		case word == "init":
			return initFamily
		default:
			return ownsResult
		}
	}
	return noFamily
}

type argument struct {
	value reflect.Value
	codec *codec
}

func argumentsOf(params []any) []argument {
	arguments := make([]argument, len(params))
	for i, param := range params {
		if param == nil {
			param = unsafe.Pointer(nil)
		}
		value := reflect.ValueOf(param)
		if value.Kind() == reflect.String && value.Len() == 0 {
			value = reflect.ValueOf("") // whether NilString got here is up to the compiler
		}
		arguments[i] = argument{value, codecFor(value.Type())}
	}
	return arguments
}

// invoke converts the arguments, makes the call, and converts its result.
func invoke(result *codec, arguments []argument, f family, call func(signature string, result unsafe.Pointer, args []unsafe.Pointer)) reflect.Value {
	var signature string
	args := make([]unsafe.Pointer, len(arguments))
	for i, argument := range arguments {
		args[i] = argument.codec.newStorage()
		argument.codec.toC(argument.value, args[i])
		// Deferred here rather than left to the bridge: a later conversion may panic,
		// and the result may be one of the arguments.
		switch text := argument.codec.text; text {
		case "t":
			defer bridge.Release(*(*unsafe.Pointer)(args[i]))
			signature += " @"
		case "s":
			defer bridge.Free(*(*unsafe.Pointer)(args[i]))
			signature += " p"
		default:
			signature += " " + text
		}
	}
	defer runtime.KeepAlive(arguments)
	out, flags := result.newStorage(), "! "
	if f == initFamily {
		flags = "!c "
	}
	switch {
	case !bridge.Automatic:
		call(result.resultText()+signature, out, args)
	case result.text == "s":
		var text string
		call(flags+"s"+signature, unsafe.Pointer(&text), args)
		*(*unsafe.Pointer)(out) = bridge.NewCString(text)
		defer bridge.Free(*(*unsafe.Pointer)(out))
	case result.isCounted || result.text == "v" && f != noFamily:
		if f != noFamily {
			flags += "+"
		}
		call(flags+"t"+signature, out, args)
		defer bridge.Release(*(*unsafe.Pointer)(out))
	default:
		call(flags+result.text+signature, out, args)
	}
	return result.fromC(out)
}

func valueAs[T any](value reflect.Value) (result T) {
	reflect.ValueOf(&result).Elem().Set(value)
	return result
}

// ForceCast reads the bytes of v as a T, which must be no larger.
func ForceCast[S, T any](v S) (result T) {
	if unsafe.Sizeof(result) > unsafe.Sizeof(v) {
		panic(fmt.Errorf("objc: cannot read a %T as the larger %T", v, result))
	}
	return *(*T)(unsafe.Pointer(&v))
}
