package bridge

import (
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"
)

var nilStringMark byte

// NilString is the empty string that stands for a nil NSString or C string. Its
// data pointer sets it apart from every other empty string.
var NilString = unsafe.String(&nilStringMark, 0)

// IsNilString reports whether s is [NilString].
func IsNilString(s string) bool { return len(s) == 0 && unsafe.StringData(s) == &nilStringMark }

// NonNilString turns [NilString] into a plain empty string.
func NonNilString(s string) string {
	if len(s) == 0 {
		return ""
	}
	return s
}

const (
	utf8Encoding              = 4
	utf16LittleEndianEncoding = 0x94000100
	byteOrderMark             = "\uFEFF"
)

var (
	stringClass   = ClassRef{Name: "NSString"}
	initWithText  = Method{Selector: "initWithBytes:length:encoding:", Signature: "@ p u64 u64"}
	length        = Method{Selector: "length", Signature: "u64"}
	getCharacters = Method{Selector: "getCharacters:range:", Signature: "v p " + rangeType}
)

const rangeType = "{16,8,u64@0,u64@8}"

// NewString makes an NSString. Each byte that is not UTF-8 becomes U+FFFD, as it
// does when Go ranges over a string.
func NewString(s string) unsafe.Pointer {
	if constant := constantFor(s); constant != nil {
		return Retain(constant)
	}
	switch {
	case IsNilString(s):
		return nil
	case s == "":
		return Ask[unsafe.Pointer](&newInstance, stringClass.Get())
	case utf8.ValidString(s) && !strings.HasPrefix(s, byteOrderMark):
		return decodeString(unsafe.Pointer(unsafe.StringData(s)), len(s), utf8Encoding)
	}
	// Foundation's UTF-8 decoder refuses invalid text and drops a leading U+FEFF.
	units := utf16.Encode([]rune(s))
	return decodeString(unsafe.Pointer(&units[0]), 2*len(units), utf16LittleEndianEncoding)
}

func decodeString(bytes unsafe.Pointer, size int, encoding uint) (text unsafe.Pointer) {
	blank := Ask[unsafe.Pointer](&alloc, stringClass.Get())
	initWithText.Send(blank, unsafe.Pointer(&text), unsafe.Pointer(&bytes), unsafe.Pointer(&size), unsafe.Pointer(&encoding))
	return text
}

type unitBuffer [512]uint16

var unitBuffers sync.Pool

// GoString copies an NSString. An unpaired surrogate becomes U+FFFD. It reads
// UTF-16 because -UTF8String stops at a NUL, fails on such a surrogate, and
// autoreleases.
func GoString(text unsafe.Pointer) string {
	if text == nil {
		return NilString
	}
	count := Ask[int](&length, text)
	if count == 0 {
		return ""
	}
	var units []uint16
	if count <= len(unitBuffer{}) {
		buffer, _ := unitBuffers.Get().(*unitBuffer)
		if buffer == nil {
			buffer = new(unitBuffer)
		}
		defer unitBuffers.Put(buffer)
		units = buffer[:count]
	} else {
		units = make([]uint16, count)
	}
	first, whole := &units[0], [2]int{0, count}
	getCharacters.Send(text, nil, unsafe.Pointer(&first), unsafe.Pointer(&whole))
	return decodeUTF16(units)
}

// TakeString is [GoString] that then releases the NSString.
func TakeString(text unsafe.Pointer) string {
	defer Release(text)
	return GoString(text)
}

func decodeUTF16(units []uint16) string {
	bytes := make([]byte, 0, len(units))
	for i := 0; i < len(units); i++ {
		r := rune(units[i])
		if utf16.IsSurrogate(r) && i+1 < len(units) {
			if pair := utf16.DecodeRune(r, rune(units[i+1])); pair != utf8.RuneError {
				r = pair
				i++
			}
		}
		bytes = utf8.AppendRune(bytes, r)
	}
	return unsafe.String(&bytes[0], len(bytes))
}

var (
	calloc = Function{Name: "calloc", Signature: "p u64 u64"}
	free   = Function{Name: "free", Signature: "v p"}
)

// Allocate returns zeroed C memory.
func Allocate(size uintptr) (memory unsafe.Pointer) {
	one := 1
	calloc.Call(unsafe.Pointer(&memory), unsafe.Pointer(&one), unsafe.Pointer(&size))
	if memory == nil {
		panic("objc: out of memory")
	}
	return memory
}

// Free frees C memory.
func Free(memory unsafe.Pointer) {
	if memory != nil {
		free.plan.get(functionPrefix, free.Signature).Call(free.entry(), nil, unsafe.Pointer(&memory))
	}
}

// NewCString copies s into C memory, for [Free]. C reads it up to its first NUL.
func NewCString(s string) unsafe.Pointer {
	if IsNilString(s) {
		return nil
	}
	memory := Allocate(uintptr(len(s)) + 1)
	copy(unsafe.Slice((*byte)(memory), len(s)), s)
	return memory
}

// GoCString copies a C string.
func GoCString(text unsafe.Pointer) string {
	if text == nil {
		return NilString
	}
	size := 0
	for *(*byte)(unsafe.Add(text, size)) != 0 {
		size++
	}
	return string(unsafe.Slice((*byte)(text), size))
}
