package bridge

import (
	"fmt"
	"runtime"
	"strings"
	"sync"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// The layouts and flags are those of clang's Block Implementation Specification.
type blockHeader struct {
	isa        unsafe.Pointer
	flags      int32
	reserved   int32
	invoke     uintptr
	descriptor *blockDescriptor
}

type blockDescriptor struct {
	reserved, size uintptr
	copy, dispose  uintptr
	signature      unsafe.Pointer
	layout         uintptr // of captured objects, of which there are none
}

const (
	blockHasCopyDispose = 1 << 25
	blockUsesStret      = 1 << 29
	blockHasSignature   = 1 << 30
)

// A goBlock is a block whose one captured variable is the handle of a Go func.
type goBlock struct {
	blockHeader
	handle uintptr
}

var blockFuncs HandleTable[func(*Frame)]

// A blockType is the header that all Go blocks of one signature share. One C
// entry point serves them all.
type blockType blockHeader

var blockTypes struct {
	sync.Mutex
	bySignature   map[string]*blockType
	copy, dispose uintptr
}

var (
	stackBlockClass = Variable{Name: "_NSConcreteStackBlock"}
	blockCopy       = Function{Name: "_Block_copy", Signature: "p p"}
)

func blockTypeOf(s *Signature) *blockType {
	if typ := s.blockType.Load(); typ != nil {
		return typ
	}
	requireBlocks()
	blockTypes.Lock()
	defer blockTypes.Unlock()
	if blockTypes.bySignature == nil {
		blockTypes.bySignature = map[string]*blockType{}
		// Only NewBlock sees the stack form, and it copies once: the handle just moves.
		blockTypes.copy = ffi.NewCallback(mustPrepare("v p p"), func(*ffi.Frame) {}).Pointer()
		blockTypes.dispose = ffi.NewCallback(mustPrepare("v p"), func(frame *ffi.Frame) {
			blockFuncs.Remove((*(**goBlock)(frame.Arg(0))).handle)
		}).Pointer()
	}
	typ := blockTypes.bySignature[s.Text]
	if typ == nil {
		typ = newBlockType(s)
		blockTypes.bySignature[s.Text] = typ
	}
	s.blockType.Store(typ)
	return typ
}

func newBlockType(s *Signature) *blockType {
	plan := s.asBlock.get(blockPrefix, s.Text)
	descriptor := (*blockDescriptor)(Allocate(unsafe.Sizeof(blockDescriptor{})))
	*descriptor = blockDescriptor{
		size:      unsafe.Sizeof(goBlock{}),
		copy:      blockTypes.copy,
		dispose:   blockTypes.dispose,
		signature: NewCString(typeEncoding(s.Text, "@?")),
	}
	typ := &blockType{
		isa:        stackBlockClass.Address(),
		flags:      blockHasCopyDispose | blockHasSignature,
		invoke:     newCallback(plan, 1, invokeGoBlock).Pointer(),
		descriptor: descriptor,
	}
	if usesStret(plan.Plan) {
		typ.flags |= blockUsesStret
	}
	return typ
}

// usesStret reports whether the result's address takes the first argument's
// register. arm64 has a register apart for it.
func usesStret(plan *ffi.Plan) bool { return runtime.GOARCH == "amd64" && plan.ReturnsInMemory() }

func invokeGoBlock(frame *Frame) {
	blockFuncs.Get((*goBlock)(frame.receiver()).handle)(frame)
}

// NewBlock makes a block that runs invoke. The Go func is let go when the last
// reference to the block is.
func NewBlock(s *Signature, invoke func(*Frame)) unsafe.Pointer {
	literal := &goBlock{blockHeader: blockHeader(*blockTypeOf(s))}
	literal.handle = blockFuncs.Add(invoke)
	return Invoke[unsafe.Pointer](&blockCopy, unsafe.Pointer(literal))
}

// NonNilBlock returns block, or for nil a new one that does nothing. It is for a
// parameter that the callee will call without looking.
func NonNilBlock(block unsafe.Pointer, s *Signature, parameter string) unsafe.Pointer {
	if block != nil {
		return block
	}
	if !strings.HasPrefix(s.Text, "v") {
		panic(fmt.Errorf("objc: the argument %s must not be a nil func, since its result is needed", parameter))
	}
	return NewBlock(s, func(*Frame) {})
}

// AutoreleaseBlock hands a block from [NewBlock] to the current thread's pool.
func AutoreleaseBlock(block unsafe.Pointer) unsafe.Pointer { return Autorelease(block) }

// CopyBlock returns an owned reference to a block, which it moves off the stack if need be.
func CopyBlock(block unsafe.Pointer) unsafe.Pointer {
	if block == nil {
		return nil
	}
	requireBlocks()
	return Invoke[unsafe.Pointer](&blockCopy, block)
}

// A Block is a block that Go holds.
type Block struct{ header *blockHeader }

// HoldBlock keeps a block until Go collects the result. It returns nil for nil.
func HoldBlock(block unsafe.Pointer) *Block {
	if block == nil {
		return nil
	}
	held := &Block{(*blockHeader)(CopyBlock(block))}
	ReleaseWhenCollected(held, unsafe.Pointer(held.header))
	return held
}

// Call calls the block.
func (b *Block) Call(s *Signature, result unsafe.Pointer, args ...unsafe.Pointer) {
	var block unsafe.Pointer
	if b != nil {
		block = unsafe.Pointer(b.header)
	}
	CallBlock(block, s, result, args...)
	runtime.KeepAlive(b)
}

// CallBlock calls a block that the caller keeps alive.
func CallBlock(block unsafe.Pointer, s *Signature, result unsafe.Pointer, args ...unsafe.Pointer) {
	plan := s.asBlock.get(blockPrefix, s.Text)
	if plan.owned != nil {
		defer plan.dispose(args)
	}
	if block == nil {
		panic("objc: call of a nil block")
	}
	if plan.isPlain(args) {
		plan.CallOn((*blockHeader)(block).invoke, block, result, args)
		return
	}
	c := call{callPlan: plan, layout: plan.Plan, name: "a block"}
	c.target = ffi.Target{Function: (*blockHeader)(block).invoke, Leading: 1, First: block}
	c.perform(result, args)
}
