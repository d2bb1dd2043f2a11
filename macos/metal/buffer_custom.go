//go:build objcgo_generated

package metal

import (
	"fmt"
	"reflect"
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/objc"
)

// These copy, since a slice over a buffer's contents would not keep the buffer alive.
// They send by selector, because the types of the methods depend on the database.

// BufferOf returns a new buffer in shared memory with a copy of values, or a nil
// one if there are none. In edition 1 the caller owns it. T is a number, or an
// array or struct of numbers that is laid out as the shader's type is.
func BufferOf[T any](device DeviceObject, values []T) BufferObject {
	const storageModeShared = 0
	size := uint(len(values)) * sizeOfPlain[T]()
	if size == 0 {
		return BufferObject{} // Metal's validation would end the program
	}
	return objc.Call[BufferObject](device, objc.Sel("newBufferWithBytes:length:options:"), unsafe.Pointer(&values[0]), size, storageModeShared)
}

// BufferToSlice returns a copy of as many T as a buffer has room for. Wait for
// the commands that write to it first. It panics for a private buffer.
func BufferToSlice[T any](buffer BufferObject) []T {
	defer runtime.KeepAlive(buffer)
	return append([]T(nil), contentsOf[T](buffer)...)
}

// CopyToBuffer stores values in a buffer, from the T at index on, and tells a
// managed buffer so. It panics if they do not fit, and for a private buffer.
func CopyToBuffer[T any](buffer BufferObject, index int, values []T) {
	const storageModeManaged = 1
	defer runtime.KeepAlive(buffer)
	contents, size := contentsOf[T](buffer), sizeOfPlain[T]()
	if index < 0 || len(values) > len(contents)-index {
		panic(fmt.Errorf("metal: %d values at index %d do not fit a buffer of %d", len(values), index, len(contents)))
	}
	if copy(contents[index:], values) > 0 && objc.Call[uint](buffer, objc.Sel("storageMode")) == storageModeManaged {
		changed := struct{ Location, Length uint }{uint(index) * size, uint(len(values)) * size}
		objc.Call[objc.Void](buffer, objc.Sel("didModifyRange:"), changed)
	}
}

func contentsOf[T any](buffer BufferObject) []T {
	count := objc.Call[uint](buffer, objc.Sel("length")) / sizeOfPlain[T]()
	if count == 0 {
		return nil
	}
	const storageModePrivate = 2 // and memoryless after it
	if objc.Call[uint](buffer, objc.Sel("storageMode")) >= storageModePrivate {
		panic("metal: only the GPU can reach a private buffer: copy it to a shared one with a blit encoder")
	}
	return unsafe.Slice((*T)(objc.Call[unsafe.Pointer](buffer, objc.Sel("contents"))), count)
}

func sizeOfPlain[T any]() uint {
	t := reflect.TypeFor[T]()
	if t.Size() == 0 || !isPlain(t) {
		panic(fmt.Errorf("metal: a buffer cannot hold a %v: use numbers, or arrays or structs of them", t))
	}
	return uint(t.Size())
}

func isPlain(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return isPlain(t.Elem())
	case reflect.Struct:
		for i := range t.NumField() {
			if !isPlain(t.Field(i).Type) {
				return false
			}
		}
		return true
	}
	return reflect.Bool <= t.Kind() && t.Kind() <= reflect.Complex128
}
