package bridge

import (
	"fmt"
	"sync"
	"sync/atomic"
	"unsafe"
)

// blocksError is why libBlocksRuntime did not load. Only uses of blocks mind.
var blocksError error

var blockClassesOnce sync.Once

func requireBlocks() {
	mustStart()
	if blocksError != nil {
		panic(fmt.Errorf("objc: blocks need libBlocksRuntime (Debian's libblocksruntime0): %w", blocksError))
	}
	blockClassesOnce.Do(func() {
		defineBlockClass("Stack")
		defineBlockClass("Malloc")
		defineBlockClass("Global")
	})
}

var (
	blockRelease = Function{Name: "_Block_release", Signature: "v p"}
	copyWithZone = Method{Selector: "copyWithZone:", Signature: "@ p"}
)

// gccClass is the size of GCC's struct objc_class.
type gccClass [13]uintptr

// defineBlockClass makes blocks objects, as they are on Apple's runtime: Foundation
// retains them and puts them in arrays. libBlocksRuntime reserves 32 words at each
// isa address for an Objective-C runtime to put a class in, and GCC's never does.
func defineBlockClass(kind string) {
	storage := (*gccClass)((&Variable{Name: "_NSConcrete" + kind + "Block"}).Address())
	if storage[0] != 0 {
		return
	}
	*storage = *(*gccClass)(AllocateUniqueClass(objectClass.Get(), "Go"+kind+"Block"))
	class := unsafe.Pointer(storage)

	AddMethod(class, &retain, retainBlock)
	// The C functions serve as methods: they take self and ignore the rest.
	copyIMP := cPointer(blockCopy.entry())
	addIMP(class, &release, cPointer(blockRelease.entry()))
	addIMP(class, &copyObject, copyIMP)
	addIMP(class, &copyWithZone, copyIMP)
	RegisterClass(class)
}

const blockIsOnHeap = 1 << 24

// retainBlock goes by the flags, since Debian's libBlocksRuntime leaves a copy's
// isa as it was. Retaining a block on the stack must not move it.
func retainBlock(self unsafe.Pointer, frame *Frame) {
	if atomic.LoadInt32(&(*blockHeader)(self).flags)&blockIsOnHeap != 0 {
		Invoke[unsafe.Pointer](&blockCopy, self)
	}
	*(*unsafe.Pointer)(frame.Result()) = self
}
