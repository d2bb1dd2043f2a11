package objc

import (
	"fmt"
	"reflect"
	"strings"
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A codec moves values of one Go type to and from C. It is the run-time
// counterpart of what the generator prints, for [Call] and for Go methods.
type codec struct {
	// text is the type in a signature. It is "t" or "s" where toC makes a new
	// object or C string.
	text string
	size uintptr
	// isCounted is set if the C form is an object, whose references are counted.
	isCounted bool
	// toC stores the C form of a value.
	toC func(value reflect.Value, c unsafe.Pointer)
	// fromC returns the Go form of a C value.
	fromC func(c unsafe.Pointer) reflect.Value
}

const (
	pointerSize = unsafe.Sizeof(uintptr(0))
	outObject   = "^o" // the text of a pointer to one object's variable
	objectArray = "[o" // and of a slice of them, which C gets as an array
)

// resultText is the type as a result, or as a parameter that Go receives.
func (c *codec) resultText() string {
	switch c.text {
	case "t":
		return "@"
	case "s":
		return "p"
	}
	return c.text
}

// newStorage returns memory for one C value, which the collector scans if it may
// hold the only pointer to a Go value.
func (c *codec) newStorage() unsafe.Pointer {
	if c.text == "p" || c.text == outObject {
		return unsafe.Pointer(new(unsafe.Pointer))
	}
	return unsafe.Pointer(&make([]uint64, c.size/8+1)[0])
}

var codecs sync.Map // reflect.Type → *codec

// codecFor panics for a type that has no C form.
func codecFor(t reflect.Type) *codec {
	if known, ok := codecs.Load(t); ok {
		return known.(*codec)
	}
	made := makeCodec(t)
	codecs.Store(t, made)
	return made
}

func makeCodec(t reflect.Type) *codec {
	switch {
	case t == reflect.TypeFor[Void]():
		return &codec{"v", 0, false, func(reflect.Value, unsafe.Pointer) {}, func(unsafe.Pointer) reflect.Value { return reflect.Zero(t) }}
	case t.Kind() == reflect.Interface:
		return interfaceCodec(t)
	case t.Implements(reflect.TypeFor[Handle]()):
		return handleCodec(t)
	}
	switch t.Kind() {
	case reflect.String:
		return pointerCodec("t",
			func(v reflect.Value) unsafe.Pointer { return bridge.NewString(v.String()) },
			func(p unsafe.Pointer) reflect.Value {
				text := reflect.New(t).Elem()
				text.SetString(bridge.GoString(p))
				return text
			})
	case reflect.Slice:
		return sliceCodec(t)
	case reflect.Map:
		return mapCodec(t)
	case reflect.Func:
		return funcCodec(t)
	case reflect.Struct:
		return plainCodec(t, structText(t))
	}
	return plainCodec(t, scalarText(t))
}

// plainCodec is for a type whose bytes are the same in Go and in C.
func plainCodec(t reflect.Type, text string) *codec {
	return &codec{text, t.Size(), false,
		func(value reflect.Value, c unsafe.Pointer) { reflect.NewAt(t, c).Elem().Set(value) },
		func(c unsafe.Pointer) reflect.Value {
			value := reflect.New(t).Elem()
			value.Set(reflect.NewAt(t, c).Elem())
			return value
		}}
}

func pointerCodec(text string, toC func(reflect.Value) unsafe.Pointer, fromC func(unsafe.Pointer) reflect.Value) *codec {
	return &codec{text, pointerSize, text == "t" || text == "@",
		func(value reflect.Value, c unsafe.Pointer) { *(*unsafe.Pointer)(c) = toC(value) },
		func(c unsafe.Pointer) reflect.Value { return fromC(*(*unsafe.Pointer)(c)) }}
}

// handleCodec is for this package's handles, and for any struct that embeds one.
func handleCodec(t reflect.Type) *codec {
	text, offset, found := embeddedHandle(t)
	isObject, isBlock := embedsObject(t), embeds(t, reflect.TypeFor[Block]())
	c := pointerCodec(text,
		func(v reflect.Value) unsafe.Pointer {
			if v.Kind() == reflect.Pointer && v.IsNil() {
				return nil
			}
			return bridge.Pointer(v.Interface())
		},
		func(p unsafe.Pointer) reflect.Value {
			if !found {
				panic(fmt.Errorf("objc: cannot make a %v of an object; use a struct that embeds objc.Object", t))
			}
			value := reflect.New(t)
			switch field := unsafe.Add(value.UnsafePointer(), offset); {
			case isObject:
				*(*Object)(field) = ObjectFrom(p)
			case isBlock:
				*(*Block)(field) = BlockFrom(p)
			default:
				*(*unsafe.Pointer)(field) = p
			}
			return value.Elem()
		})
	c.isCounted = c.isCounted && !embeds(t, reflect.TypeFor[Protocol]())
	return c
}

func embedsObject(t reflect.Type) bool { return embeds(t, reflect.TypeFor[Object]()) }

// embeds reports whether t is inner, or a struct that embeds it at any depth.
func embeds(t, inner reflect.Type) bool {
	for i := 0; t != inner && t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		if field := t.Field(i); field.Anonymous && embeds(field.Type, inner) {
			return true
		}
	}
	return t == inner
}

// typed returns an object as a T, which is a struct that embeds Object.
func typed[T any](object unsafe.Pointer) T {
	return valueAs[T](codecFor(reflect.TypeFor[T]()).fromC(unsafe.Pointer(&object)))
}

func embeddedHandle(t reflect.Type) (text string, offset uintptr, found bool) {
	switch t {
	case reflect.TypeFor[Object](), reflect.TypeFor[Block](), reflect.TypeFor[Protocol]():
		return "@", 0, true
	case reflect.TypeFor[Class]():
		return "#", 0, true
	case reflect.TypeFor[Selector]():
		return ":", 0, true
	case reflect.TypeFor[IMP](), reflect.TypeFor[Method](), reflect.TypeFor[Property](), reflect.TypeFor[Ivar](), reflect.TypeFor[Category]():
		return "p", 0, true
	}
	if t.Kind() == reflect.Struct {
		for i := range t.NumField() {
			if field := t.Field(i); field.Anonymous {
				if text, offset, found := embeddedHandle(field.Type); found {
					return text, field.Offset + offset, true
				}
			}
		}
	}
	return "@", 0, false
}

// interfaceCodec passes whatever the interface holds as an object, and receives
// an Object, or a Class for IClass.
func interfaceCodec(t reflect.Type) *codec {
	received := reflect.TypeFor[Object]()
	if !received.Implements(t) {
		received = reflect.TypeFor[Class]()
	}
	fromC := func(p unsafe.Pointer) reflect.Value {
		if !received.Implements(t) {
			panic(fmt.Errorf("objc: cannot receive the interface %v; use the struct that implements it", t))
		}
		return codecFor(received).fromC(unsafe.Pointer(&p)).Convert(t)
	}
	if t.Implements(reflect.TypeFor[Handle]()) {
		return pointerCodec("@", func(v reflect.Value) unsafe.Pointer { return bridge.Pointer(v.Interface()) }, fromC)
	}
	return pointerCodec("t", newElement, fromC)
}

func scalarText(t reflect.Type) string {
	switch zero := reflect.Zero(t); {
	case t.Kind() == reflect.Bool:
		return "b"
	case zero.CanInt():
		return fmt.Sprint("i", t.Bits())
	case zero.CanUint():
		return fmt.Sprint("u", t.Bits())
	case zero.CanFloat():
		return fmt.Sprint("f", t.Bits())
	case t.Kind() == reflect.Pointer, t.Kind() == reflect.UnsafePointer:
		return "p"
	}
	panic(fmt.Errorf("objc: Go's %v has no counterpart in C", t))
}

// Beyond this size a struct travels in memory whatever is in it.
const largestStructWithLeaves = 64

func structText(t reflect.Type) string {
	leaves := appendLeaves(nil, t, 0)
	if t.Size() > largestStructWithLeaves {
		leaves = nil
	}
	return "{" + strings.Join(append([]string{fmt.Sprint(t.Size()), fmt.Sprint(t.Align())}, leaves...), ",") + "}"
}

func appendLeaves(leaves []string, t reflect.Type, offset uintptr) []string {
	if bridge.Automatic && t == reflect.TypeFor[Object]() {
		panic("objc: a C struct cannot hold an Object; make the field an unsafe.Pointer")
	}
	switch t.Kind() {
	case reflect.Struct:
		for i := range t.NumField() {
			// Padding must not count as integers, or floats beside it would change registers.
			if field := t.Field(i); field.Name != "_" {
				leaves = appendLeaves(leaves, field.Type, offset+field.Offset)
			}
		}
	case reflect.Array:
		for i := range uintptr(t.Len()) {
			leaves = appendLeaves(leaves, t.Elem(), offset+i*t.Elem().Size())
		}
	default:
		leaves = append(leaves, fmt.Sprint(scalarText(t), "@", offset))
	}
	return leaves
}
