package bridge

import (
	"sync"
	"unsafe"
)

// Some APIs compare a constant by its address, so the Go string that was read
// from one goes back as that object. It is known by where its bytes are.
var (
	constantTexts   sync.Map // NSString → string
	constantObjects sync.Map // the bytes of such a string → stringConstant
)

type stringConstant struct {
	object unsafe.Pointer
	length int // a prefix has the same bytes
}

// ConstantString is [GoString] for the value of a library's variable.
func ConstantString(object unsafe.Pointer) string {
	if known, ok := constantTexts.Load(object); ok {
		return known.(string)
	}
	text := GoString(object)
	if text == "" {
		return text
	}
	constantObjects.Store(unsafe.StringData(text), stringConstant{Retain(object), len(text)})
	constantTexts.Store(object, text)
	return text
}

func constantFor(s string) unsafe.Pointer {
	if known, ok := constantObjects.Load(unsafe.StringData(s)); ok && known.(stringConstant).length == len(s) {
		return known.(stringConstant).object
	}
	return nil
}
