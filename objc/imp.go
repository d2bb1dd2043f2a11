package objc

import (
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/bridge"
)

// An IMP is the C function of a method.
type IMP struct{ ptr unsafe.Pointer }

// IMPFrom wraps a pointer to a C function.
func IMPFrom(ptr unsafe.Pointer) IMP { return IMP{ptr} }

// Ptr returns the pointer to the function.
func (i IMP) Ptr() unsafe.Pointer { return i.ptr }

// GCC's runtime lacks these.
var (
	impWithBlock   = bridge.Function{Name: "imp_implementationWithBlock", Signature: "p p"}
	impGetBlock    = bridge.Function{Name: "imp_getBlock", Signature: "p p"}
	impRemoveBlock = bridge.Function{Name: "imp_removeBlock", Signature: "b p"}
)

// IMPWithBlock returns a function that calls a block with the receiver and the
// method's parameters. It keeps the block until [IMP.RemoveBlock].
//
// A block does not know its selector, so it cannot give the caller the reference
// that init, new or copy must. [AddMethod] can, and also works on GNUstep, where
// this panics with an [*UnavailableError].
func IMPWithBlock(block Block) IMP {
	if block.object.IsNil() {
		panic("objc: the block is nil")
	}
	defer runtime.KeepAlive(block)
	return bridge.Invoke[IMP](&impWithBlock, bridge.Pointer(block))
}

// Block returns the block of a function from [IMPWithBlock], and nil for any other.
func (i IMP) Block() Block {
	if !HasSymbol(impGetBlock.Name) {
		return Block{}
	}
	return BlockFrom(bridge.Invoke[unsafe.Pointer](&impGetBlock, i.ptr))
}

// RemoveBlock destroys a function from [IMPWithBlock], which no method may have
// any more. It reports false for any other function.
func (i IMP) RemoveBlock() (removed bool) {
	if HasSymbol(impRemoveBlock.Name) {
		inCallPool(func() { removed = bridge.Invoke[bool](&impRemoveBlock, i.ptr) })
	}
	return removed
}
