package ffi

import (
	"fmt"
	"runtime"
	"syscall"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi/abi"
)

// The assembly holds a table of position-independent stubs: the catch stub,
// then identical thunks. Each copy of the table is mapped with data pages at a
// fixed distance, where a thunk finds what makes it different from the others.
const (
	stubSize          = 16
	thunksPerTable    = 1024
	stubTableSize     = (1 + thunksPerTable) * stubSize
	thunkDataDistance = 128 << 10 // beyond the two 64 KiB pages that the table may straddle
)

type thunkData struct {
	entry uintptr
	slot  uintptr
}

// These are set by the assembly.
var stubTable, callbackEntry uintptr

// mapStubs returns the address of a new copy of the table.
func mapStubs() (uintptr, error) {
	if runtime.GOOS == "darwin" {
		if table, err := mapStubsWith(remapCode); err == nil {
			return table, nil
		}
	}
	return mapStubsWith(copyCode)
}

// mapStubsWith takes the means to make pages an executable duplicate of the program's text at source.
func mapStubsWith(duplicate func(pages []byte, source uintptr) error) (uintptr, error) {
	pageSize := syscall.Getpagesize()
	lead := int(stubTable) & (pageSize - 1)
	region, err := syscall.Mmap(-1, 0, lead+thunkDataDistance+stubTableSize, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	if err != nil {
		return 0, err
	}
	if err := duplicate(region[:abi.AlignUp(lead+stubTableSize, pageSize)], stubTable-uintptr(lead)); err != nil {
		_ = syscall.Munmap(region)
		return 0, err
	}
	return uintptr(unsafe.Pointer(&region[lead])), nil
}

// copyCode never has a page both writable and executable. The kernel brings
// the instruction cache up to date when a page first becomes executable.
func copyCode(pages []byte, source uintptr) error {
	copy(pages, unsafe.Slice((*byte)(asPointer(source)), len(pages)))
	return syscall.Mprotect(pages, syscall.PROT_READ|syscall.PROT_EXEC)
}

// remapCode maps the program's own signed pages a second time. Unlike a copy,
// that is allowed under macOS's hardened runtime without any entitlement.
func remapCode(pages []byte, source uintptr) error {
	remap, self := Symbol("vm_remap"), Symbol("mach_task_self_")
	if remap == 0 || self == 0 {
		return fmt.Errorf("this system has no vm_remap")
	}
	var (
		task             = *(*uint32)(asPointer(self))
		address          = unsafe.Pointer(&pages[0])
		target           = &address
		size, mask       = len(pages), 0
		overwrite        = int32(0x4000) // VM_FLAGS_FIXED | VM_FLAGS_OVERWRITE
		copied           = int32(0)
		current, maximum = new(int32), new(int32)
		inheritance      = uint32(0) // VM_INHERIT_SHARE
		status           int32
	)
	mustPrepare("i32 u32 p u64 u64 i32 u32 u64 i32 p p u32").Call(remap, unsafe.Pointer(&status),
		unsafe.Pointer(&task), unsafe.Pointer(&target), unsafe.Pointer(&size), unsafe.Pointer(&mask), unsafe.Pointer(&overwrite),
		unsafe.Pointer(&task), unsafe.Pointer(&source), unsafe.Pointer(&copied),
		unsafe.Pointer(&current), unsafe.Pointer(&maximum), unsafe.Pointer(&inheritance))
	if status != 0 {
		return fmt.Errorf("vm_remap failed with status %d", status)
	}
	if *current&syscall.PROT_EXEC == 0 {
		return syscall.Mprotect(pages, syscall.PROT_READ|syscall.PROT_EXEC)
	}
	return nil
}
