package abi

// Convention is a C calling convention, as clang implements it.
type Convention uint8

const (
	SystemV    Convention = iota // linux/amd64
	AppleAMD64                   // darwin/amd64: System V, but no vector is aligned beyond 16 bytes
	AAPCS64                      // linux/arm64
	AppleARM64                   // darwin/arm64
)

// Place is a register file, or the stack.
type Place uint8

const (
	IntegerRegister Place = iota
	VectorRegister
	Stack
)

// Part says where Size bytes of a value, starting at Offset, travel.
//
// Index is a byte offset into the stack arguments, or counts the registers
// that the convention uses for the purpose: on amd64, integer register 0 is
// rdi for an argument and rax for a result.
type Part struct {
	Place  Place
	Index  int
	Offset int
	Size   int
}

// Value is a placed argument or result. An indirect one lives in memory that
// the caller provides, and its only part is the address of that memory, which
// is always passed as an argument.
type Value struct {
	Type     Type
	Indirect bool
	Parts    []Part
}

// Layout is a placed signature.
type Layout struct {
	Result     Value
	Args       []Value
	StackSize  int
	StackAlign int
	Vectors    int // vector registers that hold arguments; amd64 tells a variadic callee in al
}

// Place lays a signature out. It fails only where the signature says too little.
func (c Convention) Place(s Signature) (Layout, error) {
	if c == SystemV || c == AppleAMD64 {
		return placeAMD64(s, c == AppleAMD64), nil
	}
	return placeARM64(s, c == AppleARM64)
}

// allocator hands out registers and stack slots in order.
type allocator struct {
	integers   int
	vectors    int
	stackSize  int
	stackAlign int
}

func (a *allocator) integer(offset, size int) Part {
	a.integers++
	return Part{IntegerRegister, a.integers - 1, offset, size}
}

func (a *allocator) vector(offset, size int) Part {
	a.vectors++
	return Part{VectorRegister, a.vectors - 1, offset, size}
}

// stack reserves a whole number of slots for a value.
func (a *allocator) stack(size, align, slot int) []Part {
	start := AlignUp(a.stackSize, max(align, slot))
	a.stackSize = start + AlignUp(size, slot)
	a.stackAlign = max(a.stackAlign, align)
	return []Part{{Stack, start, 0, size}}
}

func (a *allocator) layout(result Value, args []Value) Layout {
	return Layout{result, args, a.stackSize, max(a.stackAlign, 16), a.vectors}
}

// leaves lets a scalar be classified like a struct that holds only it.
func (t Type) leaves() []Leaf {
	if t.Kind == Aggregate || t.Kind == Void {
		return t.Leaves
	}
	return []Leaf{{t.Kind, t.Size, 0}}
}

// AlignUp rounds n up to a multiple of align, a power of two.
func AlignUp(n, align int) int {
	return (n + align - 1) &^ (align - 1)
}
