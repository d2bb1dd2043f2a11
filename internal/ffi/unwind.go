package ffi

import (
	"encoding/binary"
	"runtime"
	"sync"
	"unsafe"
)

// Every C function is called from the catch stub. The stub has unwind
// information, registered at run time, whose personality routine claims any
// exception that gets that far. So the unwinder runs the cleanups of the C
// frames, and never meets a Go frame.
var (
	catchFrameOnce sync.Once

	// These are set by the assembly. catchStub is later moved to a mapped copy.
	catchStub, personality uintptr

	unwindGetGR           uintptr // for the personality routine
	unwindDeleteException uintptr

	// unwindInfo is read by the unwinder for as long as the process lives.
	unwindInfo []byte
)

// The unwinder's protocol, for the personality routine.
const (
	searchPhase    = 1 // _UA_SEARCH_PHASE
	handlerFrame   = 4 // _UA_HANDLER_FRAME
	handlerFound   = 6 // _URC_HANDLER_FOUND
	continueUnwind = 8 // _URC_CONTINUE_UNWIND
)

func installCatchFrame() {
	if runtime.GOOS == "darwin" {
		registerCatchFrame(Symbol, true)
		return
	}
	// What throws brings this library with it, so its absence is harmless.
	libgcc, _ := Open("libgcc_s.so.1")
	registerCatchFrame(libgcc.Symbol, false)
}

// registerCatchFrame tells an unwinder of the stub. LLVM's, which is also
// Apple's, takes one FDE where libgcc takes a whole section.
func registerCatchFrame(symbol func(string) uintptr, llvm bool) {
	register := symbol("__register_frame")
	unwindGetGR, unwindDeleteException = symbol("_Unwind_GetGR"), symbol("_Unwind_DeleteException")
	if register == 0 || unwindGetGR == 0 || unwindDeleteException == 0 {
		return
	}
	// Apple's unwinder does not consult registered frames for an address that
	// its image's compact unwind table covers, so the stub leaves the image.
	if table, err := mapStubs(); err == nil {
		catchStub = table
	}
	var fde int
	unwindInfo, fde = describeCatchStub(catchStub)
	start := &unwindInfo[0]
	if llvm {
		start = &unwindInfo[fde]
	}
	mustPrepare("v p").Call(register, nil, unsafe.Pointer(&start))
}

// describeCatchStub returns an .eh_frame section, and the offset of its only
// FDE. The stub has no frame of its own: it runs in the call trampoline's.
func describeCatchStub(stub uintptr) (section []byte, fde int) {
	const (
		absolutePointer = 0x00 // DW_EH_PE_absptr
		defineCFA       = 0x0c // DW_CFA_def_cfa
		savedAt         = 0x80 // DW_CFA_offset
		minusEight      = 0x78 // as a signed LEB128
	)
	le := binary.LittleEndian

	cie := []byte{0, 0, 0, 0, 1, 'z', 'P', 'R', 0} // id, version, augmentation
	cie = append(cie, 1, minusEight, dwarfReturnAddress)
	cie = append(cie, 10, absolutePointer) // ten bytes of augmentation data
	cie = le.AppendUint64(cie, uint64(personality))
	cie = append(cie, absolutePointer)
	cie = append(cie, defineCFA, dwarfFramePointer, 16, savedAt|dwarfReturnAddress, 1, savedAt|dwarfFramePointer, 2)
	section = appendRecord(nil, cie)

	fde = len(section)
	entry := le.AppendUint32(nil, uint32(fde+4)) // the distance back to the CIE
	entry = le.AppendUint64(entry, uint64(stub))
	entry = le.AppendUint64(entry, stubSize)
	entry = append(entry, 0) // no augmentation data
	return le.AppendUint32(appendRecord(section, entry), 0), fde
}

func appendRecord(section, body []byte) []byte {
	for (4+len(body))%8 != 0 {
		body = append(body, 0) // DW_CFA_nop
	}
	return append(binary.LittleEndian.AppendUint32(section, uint32(len(body))), body...)
}
