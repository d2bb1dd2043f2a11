package ffi

import (
	"runtime"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi/abi"
)

// Frame is one call of a callback. It lives on the C stack: neither it nor an
// address that it gives out may be used once the handler has returned.
type Frame struct {
	slot    *slot
	plan    uintptr // a *Plan, which dispatch keeps alive: C memory takes no write barriers
	thrower uintptr
	thrown  uintptr
	result  [8]uint64  // four vector registers at most
	scratch [32]uint64 // sixteen bytes for each argument register
	image   image      // last, so that the stack arguments follow it
}

// Arg returns the address of argument i.
func (f *Frame) Arg(i int) unsafe.Pointer {
	return f.locate(f.incoming().args[i])
}

// Result returns where to store the result. It starts out zeroed.
func (f *Frame) Result() unsafe.Pointer {
	return f.locate(f.incoming().result)
}

// Throw makes the callback end by calling thrower(object), for instance
// objc_exception_throw, in place of returning. That happens after the handler
// has returned, so the exception unwinds no Go frame.
func (f *Frame) Throw(thrower uintptr, object unsafe.Pointer) {
	f.thrower, f.thrown = thrower, uintptr(object)
}

// incoming is the part of a plan that callbacks use. Offsets count from the Frame.
type incoming struct {
	args    []location
	result  location
	gathers []gather
	bools   []uint32
}

type location struct {
	offset   uint32
	indirect bool
}

// A gather fetches one part of an argument that is spread over registers.
type gather struct {
	from, to, size uint32
}

const frameImage = uint32(unsafe.Offsetof(Frame{}.image))

func planIncoming(layout abi.Layout) incoming {
	in := incoming{
		args:   make([]location, len(layout.Args)),
		result: location{offset: uint32(unsafe.Offsetof(Frame{}.result))},
	}
	if layout.Result.Indirect {
		in.result = location{frameImage + imageOffset(layout.Result.Parts[0]), true}
	}
	scratch := uint32(unsafe.Offsetof(Frame{}.scratch))
	for i, arg := range layout.Args {
		if arg.Indirect || len(arg.Parts) == 1 && arg.Parts[0].Size == arg.Type.Size {
			in.args[i] = location{frameImage + imageOffset(arg.Parts[0]), arg.Indirect}
		} else {
			in.args[i] = location{offset: scratch}
			for _, part := range arg.Parts {
				in.gathers = append(in.gathers, gather{frameImage + imageOffset(part), scratch + uint32(part.Offset), uint32(part.Size)})
			}
			scratch += uint32(abi.AlignUp(arg.Type.Size, 16))
		}
		if arg.Type.Kind == abi.Bool {
			in.bools = append(in.bools, in.args[i].offset)
		}
	}
	return in
}

// dispatchFunc gives the assembly the entry point of dispatch.
var dispatchFunc = dispatch

// dispatch is the Go side of every callback.
func dispatch(f *Frame) {
	b := f.slot.binding.Load()
	if b == nil {
		panic("ffi: C called a callback that has been freed")
	}
	f.plan, f.thrower = uintptr(unsafe.Pointer(b.plan)), 0
	f.receive(b.plan)
	b.handler(f)
	f.reply(b.plan)
	runtime.KeepAlive(b)
}

func (f *Frame) receive(p *Plan) {
	for _, g := range p.incoming.gathers {
		copy(bytesAt(f.at(g.to), g.size), bytesAt(f.at(g.from), g.size))
	}
	for _, offset := range p.incoming.bools {
		// A BOOL may hold any byte, a Go bool only 0 or 1.
		flag := (*uint8)(f.at(offset))
		*flag = min(*flag, 1)
	}
	if p.incoming.result.indirect {
		clear(bytesAt(f.Result(), uint32(p.layout.Result.Type.Size)))
	} else {
		f.result = [len(f.result)]uint64{}
	}
}

// reply leaves an indirect result alone. Its address is still in integer
// register 0 of the image, which is where amd64 wants it returned.
func (f *Frame) reply(p *Plan) {
	result := &p.layout.Result
	if result.Indirect {
		return
	}
	for _, part := range result.Parts {
		from, to := unsafe.Add(unsafe.Pointer(&f.result), part.Offset), f.at(frameImage+imageOffset(part))
		switch unused := 64 - 8*part.Size; {
		case result.Type.Kind == abi.Signed:
			*(*int64)(to) = *(*int64)(from) << unused >> unused
		case part.Size == 8 || part.Place == abi.IntegerRegister:
			*(*uint64)(to) = *(*uint64)(from)
		default:
			copy(bytesAt(to, uint32(part.Size)), bytesAt(from, uint32(part.Size)))
		}
	}
}

func (f *Frame) incoming() *incoming {
	return &(*Plan)(asPointer(f.plan)).incoming
}

func (f *Frame) locate(l location) unsafe.Pointer {
	if l.indirect {
		return *(*unsafe.Pointer)(f.at(l.offset))
	}
	return f.at(l.offset)
}

func (f *Frame) at(offset uint32) unsafe.Pointer {
	return unsafe.Add(unsafe.Pointer(f), offset)
}

func bytesAt(p unsafe.Pointer, size uint32) []byte {
	return unsafe.Slice((*byte)(p), size)
}

// asPointer is for addresses that cannot move and that something else keeps alive.
func asPointer(address uintptr) unsafe.Pointer {
	return *(*unsafe.Pointer)(unsafe.Pointer(&address))
}
