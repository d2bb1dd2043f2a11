package ffi

import (
	"fmt"
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi/abi"
)

// image is a call's registers, laid out in memory just below its stack
// arguments, so that one offset can name a register or a stack slot alike.
type image struct {
	integers [10]uint64 // at most nine are used; the last aligns the vectors
	vectors  [8][2]uint64
	link     [2]uintptr // in a callback, the frame pointer and the return address
}

const imageSize = int(unsafe.Sizeof(image{}))

// A move copies between a Go value and an image. The call trampoline
// interprets lists of moves, each closed by opEnd.
type move struct {
	op    uint16
	arg   uint16 // which argument
	value uint32 // offset in the value
	image uint32 // offset in the image
	size  uint32
}

const (
	opWord = iota
	opEnd
	opBytes
	opBool    // results: any nonzero low byte is true
	opAddress // arguments: the address of image offset `value`

	// Arguments: extend to 64 bits. In a packed stack that writes past the
	// slot, which is harmless because slots are filled in ascending order.
	opUint8
	opUint16
	opUint32
	opInt8
	opInt16
	opInt32
)

// Plan is a signature laid out for this machine. It is immutable, and safe for
// concurrent use.
type Plan struct {
	// The call trampoline reads these.
	arguments []move
	results   []move
	stackSize uintptr // stack arguments, then copies of indirect values
	stackMask uintptr
	vectors   uintptr
	leading   uintptr // image offset of the first argument, if it is a pointer

	// arity[n] is how many addresses go with n leading pointers given by value; -1 if there are no such pointers.
	arity     [3]int
	signature string
	layout    abi.Layout
	incoming  incoming
}

// Prepare lays out a full C signature for this machine.
func Prepare(signature string) (*Plan, error) {
	catchFrameOnce.Do(installCatchFrame)
	return prepare(hostConvention(), signature)
}

// ReturnsInMemory reports whether the result travels through a hidden pointer.
// On amd64, such a message must be sent with objc_msgSend_stret.
func (p *Plan) ReturnsInMemory() bool {
	return p.layout.Result.Indirect
}

func hostConvention() abi.Convention {
	switch apple := runtime.GOOS == "darwin"; {
	case runtime.GOARCH == "arm64" && apple:
		return abi.AppleARM64
	case runtime.GOARCH == "arm64":
		return abi.AAPCS64
	case apple:
		return abi.AppleAMD64
	}
	return abi.SystemV
}

func prepare(convention abi.Convention, text string) (*Plan, error) {
	signature, err := abi.Parse(text)
	if err != nil {
		return nil, err
	}
	layout, err := convention.Place(signature)
	if err != nil {
		return nil, fmt.Errorf("signature %q: %w", text, err)
	}
	p := &Plan{
		stackSize: uintptr(abi.AlignUp(layout.StackSize, 8) + 8), // with room for the last slot's extension
		stackMask: -uintptr(layout.StackAlign),
		vectors:   uintptr(layout.Vectors),
		arity:     [3]int{len(layout.Args), -1, -1},
		signature: text,
		layout:    layout,
		incoming:  planIncoming(layout),
	}
	for n := 0; n < min(2, signature.Fixed) && signature.Args[n].Kind == abi.Pointer; n++ {
		p.arity[n+1] = len(layout.Args) - n - 1
		p.leading = uintptr(imageOffset(layout.Args[0].Parts[0]))
	}
	for i, arg := range layout.Args {
		p.addArgument(uint16(i), arg)
	}
	p.addResult(layout.Result)
	p.arguments = append(p.arguments, move{op: opEnd})
	p.results = append(p.results, move{op: opEnd})
	return p, nil
}

// mustPrepare is for this package's own calls, which cannot wait for the catch frame.
func mustPrepare(signature string) *Plan {
	p, err := prepare(hostConvention(), signature)
	if err != nil {
		panic(err)
	}
	return p
}

func (p *Plan) addArgument(index uint16, arg abi.Value) {
	if arg.Indirect {
		copied := p.reserve(arg)
		p.arguments = append(p.arguments, move{opBytes, index, 0, copied, uint32(arg.Type.Size)})
		return
	}
	for _, part := range arg.Parts {
		op := wideningOp(arg.Type.Kind, part.Size)
		p.arguments = append(p.arguments, move{op, index, uint32(part.Offset), imageOffset(part), uint32(part.Size)})
	}
}

func (p *Plan) addResult(result abi.Value) {
	if result.Indirect {
		p.results = append(p.results, move{op: opBytes, image: p.reserve(result), size: uint32(result.Type.Size)})
		return
	}
	for _, part := range result.Parts {
		op := uint16(opBytes)
		if result.Type.Kind == abi.Bool {
			op = opBool
		} else if part.Size == 8 {
			op = opWord
		}
		p.results = append(p.results, move{op, 0, uint32(part.Offset), imageOffset(part), uint32(part.Size)})
	}
}

// reserve makes room for an indirect value on the C stack and passes its
// address. The Go value cannot serve: a callback may move the goroutine's stack.
func (p *Plan) reserve(value abi.Value) (offset uint32) {
	align := max(value.Type.Align, 16)
	start := abi.AlignUp(int(p.stackSize), align)
	p.stackSize = uintptr(start + value.Type.Size)
	p.stackMask &= -uintptr(align)
	offset = uint32(imageSize + start)
	p.arguments = append(p.arguments, move{op: opAddress, value: offset, image: imageOffset(value.Parts[0])})
	return offset
}

func wideningOp(kind abi.Kind, size int) uint16 {
	signed := kind == abi.Signed
	switch {
	case size == 8:
		return opWord
	case size == 4 && signed:
		return opInt32
	case size == 4:
		return opUint32
	case size == 2 && signed:
		return opInt16
	case size == 2:
		return opUint16
	case size == 1 && signed:
		return opInt8
	case size == 1:
		return opUint8
	}
	return opBytes
}

func imageOffset(part abi.Part) uint32 {
	switch part.Place {
	case abi.IntegerRegister:
		return uint32(8 * part.Index)
	case abi.VectorRegister:
		return uint32(unsafe.Offsetof(image{}.vectors)) + uint32(16*part.Index)
	}
	return uint32(imageSize + part.Index)
}
