package ffi

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/ebitengine/purego"
)

// Library is a loaded shared library. It is never unloaded. The zero Library has no symbols.
type Library struct {
	handle uintptr
}

// Open loads a library by path or, as dlopen does, by name. Its symbols become
// visible to [Symbol] and to libraries that are loaded later.
func Open(path string) (Library, error) {
	if path == "" || strings.ContainsRune(path, 0) {
		return Library{}, fmt.Errorf("%q is not the name of a library", path)
	}
	// The text of a failure is kept per thread, and is fetched by a second call.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	handle, err := purego.Dlopen(path, purego.RTLD_LAZY|purego.RTLD_GLOBAL)
	return Library{handle}, err
}

// Symbol returns the address of a symbol of the library or its dependencies, or 0.
func (l Library) Symbol(name string) uintptr {
	if l.handle == 0 {
		return 0
	}
	return lookUp(l.handle, name)
}

// Symbol returns the address of a symbol of any loaded library, or 0.
func Symbol(name string) uintptr {
	return lookUp(purego.RTLD_DEFAULT, name)
}

func lookUp(handle uintptr, name string) uintptr {
	if strings.ContainsRune(name, 0) {
		return 0
	}
	address, _ := purego.Dlsym(handle, name)
	return address
}
