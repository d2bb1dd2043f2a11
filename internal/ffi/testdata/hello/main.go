// Hello makes a call and takes a callback.
package main

import (
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

func main() {
	compare, _ := ffi.Prepare("i32 p p")
	qsort, _ := ffi.Prepare("v p u64 u64 p")
	callback := ffi.NewCallback(compare, func(f *ffi.Frame) {
		*(*int32)(f.Result()) = int32(**(**byte)(f.Arg(0))) - int32(**(**byte)(f.Arg(1)))
	})
	letters := []byte("hello")
	base, count, size, function := &letters[0], len(letters), 1, callback.Pointer()
	qsort.Call(ffi.Symbol("qsort"), nil, unsafe.Pointer(&base), unsafe.Pointer(&count), unsafe.Pointer(&size), unsafe.Pointer(&function))
	println(string(letters))
}
