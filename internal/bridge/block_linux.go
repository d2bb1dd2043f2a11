package bridge

import (
	"fmt"
	"sync"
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
	blockRelease                 = Function{Name: "_Block_release", Signature: "v p"}
	classGetMethodImplementation = Function{Name: "class_getMethodImplementation", Signature: "p # :"}
	copyWithZone                 = Method{Selector: "copyWithZone:", Signature: "@ p"}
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
	*storage = *(*gccClass)(allocateUniqueClass(objectClass.Get(), "Go"+kind+"Block"))
	class := unsafe.Pointer(storage)

	// The C functions serve as methods: they take self and ignore the rest.
	copyIMP := cPointer(blockCopy.entry())
	retainIMP := copyIMP
	if kind == "Stack" { // retaining must not move it
		retainIMP = Invoke[unsafe.Pointer](&classGetMethodImplementation, objectClass.Get(), Selector("self"))
	}
	addIMP(class, &retain, retainIMP)
	addIMP(class, &release, cPointer(blockRelease.entry()))
	addIMP(class, &copyObject, copyIMP)
	addIMP(class, &copyWithZone, copyIMP)
	RegisterClass(class)
}
