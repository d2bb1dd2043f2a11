package objc

import (
	"fmt"
	"reflect"
	"strings"
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// The runtime knows the types that a method declares. Call goes by them where Go's
// type alone would be wrong in silence: the constant 1 for a CGFloat would travel
// in the wrong register, and an int result read as 64 bits has junk on top.

var declarations sync.Map // [2]unsafe.Pointer{class, selector} → []string

// declaredTypes returns the encodings of a method's result and parameters, or
// nil if the class forwards or lacks it.
func declaredTypes(class, selector unsafe.Pointer) []string {
	key := [2]unsafe.Pointer{class, selector}
	if types, ok := declarations.Load(key); ok {
		return types.([]string)
	}
	types := splitEncoding(bridge.MethodEncoding(class, selector))
	if len(types) < 3 {
		return nil
	}
	types = append(types[:1], types[3:]...) // without self and _cmd
	declarations.Store(key, types)
	return types
}

// splitEncoding splits a method's encoding into types, without qualifiers and offsets.
func splitEncoding(encoding string) (types []string) {
	for {
		encoding = strings.TrimLeft(encoding, "0123456789+-rnNoORVA")
		if encoding == "" {
			return types
		}
		end := typeLength(encoding)
		types, encoding = append(types, encoding[:end]), encoding[end:]
	}
}

func typeLength(encoding string) int {
	depth := 0
	for i := 0; i < len(encoding); i++ {
		rest := encoding[i+1:]
		switch encoding[i] {
		case '^', 'r', 'j', '!':
			continue // a prefix
		case '{', '[', '(':
			depth++
		case '}', ']', ')':
			depth--
		case '@':
			if strings.HasPrefix(rest, "?") {
				i++
			} else if strings.HasPrefix(rest, `"`) {
				i += 2 + strings.IndexByte(rest[1:], '"')
			}
		}
		if depth == 0 {
			return i + 1
		}
	}
	return len(encoding)
}

func declaredNumber(encoding string) reflect.Type {
	switch encoding {
	case "c":
		return reflect.TypeFor[int8]()
	case "C", "B":
		return reflect.TypeFor[uint8]()
	case "s":
		return reflect.TypeFor[int16]()
	case "S":
		return reflect.TypeFor[uint16]()
	case "i":
		return reflect.TypeFor[int32]()
	case "I":
		return reflect.TypeFor[uint32]()
	case "q", "l": // only GCC writes l, for its 64-bit long
		return reflect.TypeFor[int64]()
	case "Q", "L":
		return reflect.TypeFor[uint64]()
	case "f":
		return reflect.TypeFor[float32]()
	case "d":
		return reflect.TypeFor[float64]()
	}
	return nil
}

// as returns the argument for a parameter that is declared so.
func (a argument) as(declared, selector string, index int) argument {
	t := a.value.Type()
	if bridge.Automatic && declared == "^@" {
		switch {
		case t.Kind() == reflect.Pointer && embedsObject(t.Elem()), t.Kind() == reflect.UnsafePointer && isErrorParameter(selector, index):
			return argument{a.value, plainCodec(t, outObject)}
		case t.Kind() == reflect.Slice && embedsObject(t.Elem()) && t.Elem().Size() == pointerSize:
			return argument{a.value, plainCodec(t, objectArray)}
		}
	}
	switch {
	case t.Kind() == reflect.Pointer && declared[0] == '^':
		// &x is the out parameter itself, even though it has x's Ptr method.
		address := reflect.ValueOf(a.value.UnsafePointer())
		return argument{address, codecFor(address.Type())}
	case declared[0] != '@' || t.Kind() == reflect.Uintptr:
	case !bridge.Automatic && a.value.IsZero() && !a.value.CanFloat(): // it has always been nil
	case bridge.IsNumber(a.value) && declared != "@?":
		return argument{a.value, pointerCodec("t", bridge.NewNumber, nil)}
	case bridge.IsNumber(a.value), t.Kind() == reflect.Pointer && !a.value.IsNil() && a.codec.text == "p":
		panic(fmt.Errorf("objc: argument %d of %s must be an object, not a %v", index+1, selector, t))
	}
	return argument{a.value, declaredCodec(t, declared, "an argument of "+selector)}
}

// isErrorParameter reports whether a parameter is named as an NSError ** is.
// Generated methods take that as an unsafe.Pointer to an object's variable.
func isErrorParameter(selector string, index int) bool {
	return strings.HasSuffix(strings.ToLower(strings.Split(selector, ":")[index]), "error")
}

// declaredCodec is the codec for a Go type where a method declares that encoding.
func declaredCodec(t reflect.Type, declared, role string) *codec {
	own, number := codecFor(t), declaredNumber(declared)
	zero := reflect.Zero(t)
	isNumber := zero.CanInt() || zero.CanUint() || zero.CanFloat()
	isStruct := own.text[0] == '{'
	switch {
	case own.text == "v":
		return discardingCodec(declared)
	case number != nil && isNumber:
		return numberCodec(t, number)
	case declared == "*" && t.Kind() == reflect.String:
		return cStringCodec(t)
	case zero.CanFloat(), number != nil && t.Kind() != reflect.Bool, declared == "v",
		declared[0] == '{' && !isStruct, isStruct && strings.Contains("@#:^*", declared[:1]):
		panic(fmt.Errorf("objc: %s is declared as %q, which Go's %v cannot be", role, declared, t))
	case number != nil:
		return boolCodec(t, number)
	}
	return own
}

func numberCodec(t, declared reflect.Type) *codec {
	c := codecFor(declared)
	return &codec{c.text, c.size, false,
		func(value reflect.Value, to unsafe.Pointer) { c.toC(value.Convert(declared), to) },
		func(from unsafe.Pointer) reflect.Value { return c.fromC(from).Convert(t) }}
}

func boolCodec(t, declared reflect.Type) *codec {
	c := codecFor(declared)
	return &codec{c.text, c.size, false,
		func(value reflect.Value, to unsafe.Pointer) {
			if value.Bool() {
				c.toC(reflect.ValueOf(1).Convert(declared), to)
			}
		},
		func(from unsafe.Pointer) reflect.Value { return reflect.ValueOf(!c.fromC(from).IsZero()).Convert(t) }}
}

func cStringCodec(t reflect.Type) *codec {
	return pointerCodec("s",
		func(v reflect.Value) unsafe.Pointer { return bridge.NewCString(v.String()) },
		func(p unsafe.Pointer) reflect.Value {
			text := reflect.New(t).Elem()
			text.SetString(bridge.GoCString(p))
			return text
		})
}

// discardingCodec ignores a result. A struct cannot be ignored: the callee may
// need memory to return it in.
func discardingCodec(declared string) *codec {
	if declared[0] == '{' {
		panic(fmt.Errorf("objc: the method returns the struct %s, so its result type cannot be Void", declared))
	}
	return codecFor(reflect.TypeFor[Void]())
}
