package bridge

import "unsafe"

// LoadBits reads a bit field of the struct at p. Bits count from the lowest of the first byte.
func LoadBits(p unsafe.Pointer, first, width int) uint64 {
	var value uint64
	for i := range width {
		bit := first + i
		value |= uint64(*(*byte)(unsafe.Add(p, bit/8))>>(bit%8)&1) << i
	}
	return value
}

// LoadSignedBits is [LoadBits] with the field's highest bit as its sign.
func LoadSignedBits(p unsafe.Pointer, first, width int) int64 {
	return int64(LoadBits(p, first, width)<<(64-width)) >> (64 - width)
}

// StoreBits writes the low bits of value to a bit field of the struct at p.
func StoreBits(p unsafe.Pointer, first, width int, value uint64) {
	for i := range width {
		bit := first + i
		b := (*byte)(unsafe.Add(p, bit/8))
		*b = *b&^(1<<(bit%8)) | byte(value>>i&1)<<(bit%8)
	}
}

// BoolBit is the value of a bit field that holds b.
func BoolBit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
