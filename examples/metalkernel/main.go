// Metalkernel squares some numbers on the GPU.
package main

import (
	"errors"
	"fmt"
	"log"

	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/metal"

	// Outside an app, Metal has no default device until Core Graphics is loaded.
	_ "github.com/objcgo/objcgo/macos/coregraphics"
)

const source = `
kernel void square(device float *numbers [[buffer(0)]], uint i [[thread_position_in_grid]]) {
	numbers[i] *= numbers[i];
}`

func main() {
	squares, err := square([]float32{1, 2, 3, 4, 5, 6, 7, 8})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(squares)
}

func square(numbers []float32) ([]float32, error) {
	device := metal.CreateSystemDefaultDevice()
	if device.IsNil() {
		return nil, errors.New("there is no GPU")
	}
	library, err := device.TryNewLibraryWithSourceOptions(source, nil)
	if err != nil {
		return nil, err
	}
	pipeline, err := device.TryNewComputePipelineStateWithFunction(library.NewFunctionWithName("square"))
	if err != nil {
		return nil, err
	}

	buffer, count := metal.BufferOf(device, numbers), uint(len(numbers))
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
	if err := foundation.ToGoError(commands.Error()); err != nil {
		return nil, err
	}
	return metal.BufferToSlice[float32](buffer), nil
}
