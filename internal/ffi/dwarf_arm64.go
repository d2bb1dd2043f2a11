package ffi

// DWARF's numbers for the registers of a frame record.
const (
	dwarfFramePointer  = 29
	dwarfReturnAddress = 30
)
