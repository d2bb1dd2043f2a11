// Metalkernel squares some numbers on the GPU.
package main

import (
	"errors"
	"fmt"
	"log"
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/metal"

	// Outside an app, Metal has no default device until Core Graphics is loaded.
	_ "github.com/objcgo/objcgo/macos/coregraphics"
)

const source = `
kernel void square(device float *numbers, uint i [[thread_position_in_grid]]) {
	numbers[i] *= numbers[i];
}`

func main() {
	numbers := []float32{1, 2, 3, 4, 5, 6, 7, 8}
	if err := square(numbers); err != nil {
		log.Fatal(err)
	}
	fmt.Println(numbers)
}

func square(numbers []float32) error {
	device := metal.CreateSystemDefaultDevice()
	if device.IsNil() {
		return errors.New("there is no GPU")
	}
	library, err := device.TryNewLibraryWithSourceOptions(source, nil)
	if err != nil {
		return err
	}
	pipeline, err := device.TryNewComputePipelineStateWithFunction(library.NewFunctionWithName("square"))
	if err != nil {
		return err
	}

	// A buffer's contents are plain memory, which lasts as long as the buffer.
	count := uint(len(numbers))
	buffer := device.NewBufferWithLengthOptions(4*count, metal.ResourceStorageModeShared)
	defer runtime.KeepAlive(buffer)
	shared := unsafe.Slice((*float32)(buffer.Contents()), count)
	copy(shared, numbers)

	commands := device.NewCommandQueue().CommandBuffer()
	encoder := commands.ComputeCommandEncoder()
	encoder.SetComputePipelineState(pipeline)
	encoder.SetBufferOffsetAtIndex_(buffer, 0, 0) // setBuffer:offset:atIndex:
	grid := metal.Size{Width: count, Height: 1, Depth: 1}
	group := metal.Size{Width: min(count, pipeline.MaxTotalThreadsPerThreadgroup()), Height: 1, Depth: 1}
	encoder.DispatchThreadsThreadsPerThreadgroup(grid, group)
	encoder.EndEncoding()
	commands.Commit()
	commands.WaitUntilCompleted()

	copy(numbers, shared)
	return foundation.ToGoError(commands.Error())
}
