package bridge

import (
	"runtime"
	"sync"
	"unsafe"
	"weak"
)

// Some APIs know a block by its address, so the func that stands for a block
// goes back as that block.
var receivedBlocks sync.Map // the address of a closure → receivedBlock

type receivedBlock struct {
	closure weak.Pointer[byte] // nil if the address may have been reused
	block   unsafe.Pointer     // which the closure keeps alive
}

// StandsFor records that goFunc, a closure that holds b, calls the block.
func (b *Block) StandsFor(goFunc any) {
	closure := (*byte)(closureOf(goFunc))
	address, received := uintptr(unsafe.Pointer(closure)), receivedBlock{weak.Make(closure), unsafe.Pointer(b.header)}
	receivedBlocks.Store(address, received)
	runtime.AddCleanup(closure, func(address uintptr) { receivedBlocks.CompareAndDelete(address, received) }, address)
}

// NewBlockFor is [NewBlock] for the Go func that invoke calls.
func NewBlockFor(s *Signature, goFunc any, invoke func(*Frame)) unsafe.Pointer {
	if found, ok := receivedBlocks.Load(uintptr(closureOf(goFunc))); ok && found.(receivedBlock).closure.Value() != nil {
		defer runtime.KeepAlive(goFunc)
		return CopyBlock(found.(receivedBlock).block)
	}
	return NewBlock(s, invoke)
}
