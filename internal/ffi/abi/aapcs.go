package abi

import "fmt"

const (
	arm64Registers      = 8 // of each file
	arm64ResultRegister = 8 // x8 holds the address of an indirect result
	maxHomogeneous      = 4
)

func placeARM64(s Signature, apple bool) (Layout, error) {
	if s.Result.Kind == Vector && s.Result.Size < 8 {
		return Layout{}, fmt.Errorf("arm64 returns a %d-byte vector in a form that depends on its element type, which a signature does not give", s.Result.Size)
	}
	var a allocator
	args := make([]Value, len(s.Args))
	for i, t := range s.Args {
		args[i] = Value{Type: t, Indirect: isIndirect(t)}
		if args[i].Indirect {
			t = Type{Kind: Pointer, Size: 8, Align: 8}
		}
		switch {
		case t.Size == 0:
		case apple && i >= s.Fixed:
			args[i].Parts = a.stack(t.Size, t.Align, 8)
		case apple:
			args[i].Parts = appleArgument(t, &a)
		default:
			args[i].Parts = standardArgument(t, &a)
		}
	}
	return a.layout(arm64Result(s.Result), args), nil
}

func arm64Result(t Type) Value {
	if isIndirect(t) {
		return Value{t, true, []Part{{IntegerRegister, arm64ResultRegister, 0, 8}}}
	}
	return Value{Type: t, Parts: new(allocator).arm64Registers(t)}
}

func standardArgument(t Type, a *allocator) []Part {
	align := memberAlign(t)
	if align == 16 && elementSize(t) == 0 {
		a.integers = AlignUp(a.integers, 2)
	}
	if parts := a.arm64Registers(t); parts != nil {
		return parts
	}
	return a.stack(t.Size, align, 8)
}

// appleArgument differs from the standard in that register pairs start
// anywhere, and in that the stack is packed.
func appleArgument(t Type, a *allocator) []Part {
	if parts := a.arm64Registers(t); parts != nil {
		return parts
	}
	switch element := elementSize(t); {
	case element != 0:
		return a.stack(t.Size, element, 1)
	case t.Kind == Aggregate:
		return a.stack(t.Size, t.Align, 8)
	case t.Kind == Vector:
		return a.stack(t.Size, 4, 4) // a short vector travels as an int
	}
	return a.stack(t.Size, t.Align, 1)
}

// arm64Registers returns nil if t does not fit, and then closes its register
// file: no later argument may fill the gap.
func (a *allocator) arm64Registers(t Type) (parts []Part) {
	step, used, take := 8, &a.integers, a.integer
	if element := elementSize(t); element != 0 {
		step, used, take = element, &a.vectors, a.vector
	}
	if *used+AlignUp(t.Size, step)/step > arm64Registers {
		*used = arm64Registers
		return nil
	}
	for offset := 0; offset < t.Size; offset += step {
		parts = append(parts, take(offset, min(step, t.Size-offset)))
	}
	return parts
}

func isIndirect(t Type) bool {
	return t.Size > 16 && elementSize(t) == 0
}

// elementSize is nonzero for what travels in vector registers, an element in
// each: a float, a vector of 8 or 16 bytes, or up to four of one such type
// with no padding (an HFA or HVA).
func elementSize(t Type) int {
	leaves := t.leaves()
	if len(leaves) == 0 {
		return 0
	}
	kind, size := leaves[0].Kind, leaves[0].Size
	eligible := kind == Float || kind == Vector && (size == 8 || size == 16)
	if !eligible || t.Size%size != 0 || t.Size/size > maxHomogeneous {
		return 0
	}
	covered := 0
	for _, leaf := range leaves {
		if leaf.Kind != kind || leaf.Size != size || leaf.Offset%size != 0 {
			return 0
		}
		covered |= 1 << (leaf.Offset / size)
	}
	if covered != 1<<(t.Size/size)-1 {
		return 0
	}
	return size
}

// memberAlign is what AAPCS64 calls natural alignment: that of the members,
// whatever an attribute on the aggregate itself asks for.
func memberAlign(t Type) int {
	align := 1
	for _, leaf := range t.leaves() {
		align = max(align, leaf.Size)
	}
	return min(align, t.Align, 16)
}
