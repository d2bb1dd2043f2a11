package objc

import (
	"fmt"
	"reflect"
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// A Block is a pointer to a block. Generated methods and [Call] take and return
// Go funcs; a Block is for the rare API that wants a block as an id.
type Block struct{ object Object }

// BlockFrom wraps a pointer to a block.
func BlockFrom(ptr unsafe.Pointer) Block { return Block{wrapBlock(ptr)} }

// CreateMallocBlock returns a block that calls f. In edition 1 the caller owns it.
func CreateMallocBlock(f any) Block {
	var block unsafe.Pointer
	fn := mustFunc(f)
	codecFor(fn.Type()).toC(fn, unsafe.Pointer(&block))
	return Block{adopt(block)}
}

// CreateGlobalBlock returns a block that calls f and is never freed.
func CreateGlobalBlock(f any) Block { return Block{CreateMallocBlock(f).object.Retain()} }

// Ptr returns the pointer to the block.
func (b Block) Ptr() unsafe.Pointer { return b.object.Ptr() }

// Copy returns the block on the heap. In edition 1 the caller owns a reference to it.
func (b Block) Copy() Block {
	defer runtime.KeepAlive(b)
	return Block{adopt(bridge.CopyBlock(b.Ptr()))}
}

// Release is [Object.Release], for a reference from Copy or [CreateMallocBlock].
func (b Block) Release() { b.object.Release() }

// CallBlock calls a block, converting as [Call] does.
func CallBlock[T any](b Block, params ...any) T {
	defer runtime.KeepAlive(b)
	result, arguments := codecFor(reflect.TypeFor[T]()), argumentsOf(params)
	return valueAs[T](invoke(result, arguments, noFamily, func(signature string, out unsafe.Pointer, args []unsafe.Pointer) {
		bridge.CallBlock(b.Ptr(), &bridge.Signature{Text: signature}, out, args...)
	}))
}

func mustFunc(f any) reflect.Value {
	fn := reflect.ValueOf(f)
	if fn.Kind() != reflect.Func || fn.IsNil() {
		panic(fmt.Errorf("objc: want a func, got %T(%[1]v)", f))
	}
	return fn
}

// A funcShape is the C view of a Go func.
type funcShape struct {
	parameters []*codec
	result     *codec
}

// shapeOf describes a func type, leaving out its first few parameters.
func shapeOf(t reflect.Type, skip int) funcShape {
	if t.NumOut() > 1 || t.IsVariadic() {
		panic(fmt.Errorf("objc: C cannot call a %v: it must have a fixed number of parameters and at most one result", t))
	}
	shape := funcShape{result: codecFor(reflect.TypeFor[Void]())}
	if t.NumOut() == 1 {
		shape.result = codecFor(t.Out(0))
	}
	for i := skip; i < t.NumIn(); i++ {
		shape.parameters = append(shape.parameters, parameterCodec(t.In(i)))
	}
	return shape
}

// parameterCodec takes a pointer to an object's variable for an out parameter.
func parameterCodec(t reflect.Type) *codec {
	if bridge.Automatic && t.Kind() == reflect.Pointer && embedsObject(t.Elem()) {
		return plainCodec(t, outObject)
	}
	return codecFor(t)
}

func (s funcShape) signature() string {
	text := s.result.resultText()
	for _, parameter := range s.parameters {
		text += " " + parameter.resultText()
	}
	return text
}

// serve answers a call from C with fn. An object made for the result is
// autoreleased, unless the caller is to own it.
func (s funcShape) serve(fn reflect.Value, leading []reflect.Value, frame *bridge.Frame, callerOwnsResult bool) {
	args := leading
	for i, parameter := range s.parameters {
		args = append(args, parameter.fromC(frame.Arg(i)))
	}
	results := fn.Call(args)
	if len(results) == 0 {
		return
	}
	s.result.toC(results[0], frame.Result())
	if object := (*unsafe.Pointer)(frame.Result()); s.result.text == "t" && !callerOwnsResult {
		bridge.Autorelease(*object)
	} else if s.result.text == "@" && s.result.isCounted {
		*object = handOut(*object, callerOwnsResult)
	}
	runtime.KeepAlive(results)
}

func funcCodec(t reflect.Type) *codec {
	shape := shapeOf(t, 0)
	signature := &bridge.Signature{Text: shape.signature()}
	return pointerCodec("t",
		func(fn reflect.Value) unsafe.Pointer {
			if fn.IsNil() {
				return nil
			}
			fn = reflect.ValueOf(fn.Interface()) // fn may be a view of a variable that changes
			return bridge.NewBlockFor(signature, fn.Interface(), func(frame *bridge.Frame) { shape.serve(fn, nil, frame, false) })
		},
		func(p unsafe.Pointer) reflect.Value {
			if p == nil {
				return reflect.Zero(t)
			}
			block := bridge.HoldBlock(p)
			fn := reflect.MakeFunc(t, func(values []reflect.Value) []reflect.Value {
				arguments := make([]argument, len(values))
				for i, value := range values {
					arguments[i] = argument{value, shape.parameters[i]}
				}
				result := invoke(shape.result, arguments, noFamily, func(signature string, out unsafe.Pointer, args []unsafe.Pointer) {
					block.Call(&bridge.Signature{Text: signature}, out, args...)
				})
				return []reflect.Value{result}[:t.NumOut()]
			})
			block.StandsFor(fn.Interface())
			return fn
		})
}
