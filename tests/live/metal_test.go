//go:build objcgo_edition2

package live

import (
	"bytes"
	"fmt"
	"sync"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/metal"
	"github.com/objcgo/objcgo/objc"
)

// Only Apple has Metal, so these two stand in for a device and its buffers.
type (
	fakeDevice struct{ metal.DeviceObject }
	fakeBuffer struct{ metal.BufferObject }
)

type bufferState struct {
	bytes    []byte
	mode     metal.StorageMode
	modified []foundation.Range
}

func (fakeDevice) NewBufferWithBytesLengthOptions(from unsafe.Pointer, length uint, options metal.ResourceOptions) fakeBuffer {
	buffer := bufferClass().New()
	*buffer.state() = bufferState{bytes: bytes.Clone(unsafe.Slice((*byte)(from), length)), mode: metal.StorageMode(options >> 4)}
	return buffer
}

func (b fakeBuffer) state() *bufferState            { return objc.State[bufferState](b) }
func (b fakeBuffer) Length() uint                   { return uint(len(b.state().bytes)) }
func (b fakeBuffer) Contents() unsafe.Pointer       { return unsafe.Pointer(&b.state().bytes[0]) }
func (b fakeBuffer) StorageMode() metal.StorageMode { return b.state().mode }

func (b fakeBuffer) DidModifyRange(changed foundation.Range) {
	b.state().modified = append(b.state().modified, changed)
}

func lazyClass[T objc.IObject](names ...string) func() objc.UserClass[T] {
	return sync.OnceValue(func() objc.UserClass[T] {
		var selectors []objc.Selector
		for _, name := range names {
			selectors = append(selectors, objc.Sel(name))
		}
		class := objc.NewClass[T](selectors...)
		objc.RegisterClass(class)
		return class
	})
}

var (
	deviceClass = lazyClass[fakeDevice]("newBufferWithBytes:length:options:")
	bufferClass = lazyClass[fakeBuffer]("length", "contents", "storageMode", "didModifyRange:")
)

func TestMetalBuffersAsSlices(t *testing.T) {
	testenv.Foundation(t)
	device := deviceClass().New().DeviceObject
	buffer := metal.BufferOf(device, []uint16{1, 2, 0x0403})
	state := fakeBuffer{buffer}.state()
	testenv.Equal(t, *state, bufferState{bytes: []byte{1, 0, 2, 0, 3, 4}, mode: metal.StorageModeShared})
	testenv.Equal(t, metal.BufferToSlice[struct{ X, Y uint16 }](buffer), []struct{ X, Y uint16 }{{1, 2}})

	before := metal.BufferToSlice[uint16](buffer)
	metal.CopyToBuffer(buffer, 0, []uint16{7})
	state.mode = metal.StorageModeManaged
	metal.CopyToBuffer(buffer, 1, []uint16{8, 9})
	testenv.Equal(t, [][]uint16{before, metal.BufferToSlice[uint16](buffer)}, [][]uint16{{1, 2, 0x0403}, {7, 8, 9}})
	testenv.Equal(t, state.modified, []foundation.Range{{Location: 2, Length: 4}})

	empty := metal.BufferOf(device, []float32{})
	testenv.Equal(t, empty.IsNil() && metal.BufferToSlice[float32](empty) == nil, true)

	refusal := func(use func()) string { return fmt.Sprint(testenv.Panic[any](t, use)) }
	testenv.Contains(t, refusal(func() { metal.CopyToBuffer(buffer, 2, []uint16{1, 2}) }), "2 values at index 2 do not fit a buffer of 3")
	testenv.Contains(t, refusal(func() { metal.CopyToBuffer(buffer, -1, []uint16{1}) }), "index -1")
	testenv.Contains(t, refusal(func() { metal.BufferToSlice[[1]struct{ Next *int }](buffer) }), "cannot hold a [1]struct")
	testenv.Contains(t, refusal(func() { metal.BufferOf(device, []string{"text"}) }), "cannot hold a string")
	state.mode = metal.StorageModePrivate
	testenv.Contains(t, refusal(func() { metal.BufferToSlice[byte](buffer) }), "private buffer")
}
