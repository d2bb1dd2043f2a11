package ffi

// DWARF's numbers for the registers of a frame record.
const (
	dwarfFramePointer  = 6
	dwarfReturnAddress = 16
)
