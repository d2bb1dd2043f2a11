package bridge

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"unicode/utf16"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

func TestStringsRoundTrip(t *testing.T) {
	testenv.Foundation(t)
	for _, text := range []string{
		"", "plain", "a\x00b", "\x00", "é", "𝄞 and 🎉", "\uFEFFmarked", "\uFEFF\uFEFF", "\uFFFEswapped", "\uFFFF", "x\uFEFF",
		"bad \xff\xfe end", "\xed\xa0\x80", "\xf0\x9f", strings.Repeat("🎉", 256), strings.Repeat("long é", 1000),
	} {
		object := NewString(text)
		valid := []rune(text)
		if got := GoString(object); got != string(valid) || IsNilString(got) {
			t.Errorf("%+q came back as %+q", text, got)
		}
		testenv.Equal(t, Ask[int](&length, object), len(utf16.Encode(valid)))
		Release(object)
	}
}

func TestUnpairedSurrogatesBecomeReplacementCharacters(t *testing.T) {
	testenv.Equal(t, decodeUTF16([]uint16{0xD83C, 'a', 0xDF89, 0xD83C, 0xDF89, 0xD83C}), "\uFFFDa\uFFFD🎉\uFFFD")
}

func TestNilAndEmptyStayApart(t *testing.T) {
	testenv.Foundation(t)
	testenv.Equal(t, NewString(NilString), nil)
	testenv.Equal(t, NewCString(NilString), nil)
	testenv.Equal(t, NewData(nil), nil)
	testenv.Equal(t, NewArray(nil, NewString), nil)
	testenv.Equal(t, NewDictionary(nil, NewString, NewString), nil)
	testenv.Equal(t, IsNilString(GoString(nil)) && IsNilString(GoCString(nil)), true)
	testenv.Equal(t, IsNilString("") || IsNilString(NonNilString(NilString)), false)
	testenv.Equal(t, GoBytes(nil), nil)
	testenv.Equal(t, GoSlice(nil, GoString), nil)
	testenv.Equal(t, GoMap(nil, GoString, GoString), nil)
	WithPool(func() {
		testenv.Equal(t, GoBytes(Autorelease(NewData(NonNilSlice[byte](nil)))), []byte{})
		testenv.Equal(t, GoSlice(Autorelease(NewArray(NonNilSlice[string](nil), NewString)), GoString), []string{})
		empty := Autorelease(NewDictionary(NonNilMap[string, string](nil), NewString, NewString))
		testenv.Equal(t, GoMap(empty, GoString, GoString), map[string]string{})
	})
}

func TestCollections(t *testing.T) {
	testenv.Foundation(t)
	WithPool(func() {
		testenv.Equal(t, GoSlice(Autorelease(NewArray([]string{"a", "b"}, NewString)), GoString), []string{"a", "b"})
		m := map[string][]byte{"zero": {0}, "two": {1, 2}}
		testenv.Equal(t, GoMap(Autorelease(NewDictionary(m, NewString, NewData)), GoString, GoBytes), m)
		withNil := Autorelease(NewArray([]string{NilString}, NewString))
		testenv.Equal(t, arrayObjects(withNil), []unsafe.Pointer{Ask[unsafe.Pointer](&null, nullClass.Get())})
	})
}

func TestArrayOwnsItsElementsAlone(t *testing.T) {
	borrowThing(t)
	before := liveThings()
	array := NewArray(make([]int, 3), func(int) unsafe.Pointer { return newThing(t) })
	testenv.Equal(t, liveThings(), before+3)
	Release(array)
	testenv.Equal(t, liveThings(), before)
}

func TestConversionsNeedNoPool(t *testing.T) {
	testenv.Foundation(t)
	testenv.Flat(t, 300_000, func() {
		text := NewString("neither direction autoreleases: é")
		GoString(text)
		Release(text)
	})
}

func TestErrors(t *testing.T) {
	testenv.Foundation(t)
	newError := func(domain string, code int, info map[string]unsafe.Pointer) unsafe.Pointer {
		return message[unsafe.Pointer](errorClass.Get(), "errorWithDomain:code:userInfo:", "@ t i64 t",
			at(NewString(domain)), at(code), at(NewDictionary(info, NewString, Retain)))
	}
	var err error
	WithPool(func() {
		err = GoError(newError("NSCocoaErrorDomain", 260, map[string]unsafe.Pointer{
			GoString(*(*unsafe.Pointer)((&Variable{Name: "NSLocalizedDescriptionKey"}).Address())): Autorelease(NewString("no such file")),
			GoString(*(*unsafe.Pointer)(underlyingErrorKey.Address())):                             newError("NSPOSIXErrorDomain", int(syscall.EIO), nil),
		}), "read")
	})
	testenv.Equal(t, err.Error(), "no such file (NSCocoaErrorDomain 260)")
	testenv.Equal(t, errors.Is(err, fs.ErrNotExist) && errors.Is(err, syscall.EIO), true)
	testenv.Equal(t, errors.Is(err, fs.ErrPermission), false)
	testenv.Equal(t, Ask[int](&errorCode, err.(*Error).Ptr()), 260)
	runtime.KeepAlive(err)
	testenv.Equal(t, GoError(nil, "saveTo:error:").Error(), "saveTo:error: failed")
}

func TestTypeEncodings(t *testing.T) {
	for signature, want := range map[string]string{
		"v t s p # : u16 f32":            "v@:@*^v#:Sf",
		rectType + " i64":                "{?=dddd}@:q",
		"{16,8,i8@0,@@8}":                "{?=c@}@:",
		"{8,8,f64@0,i32@0}":              "{?=d}@:",
		"{8,4,u8@0,u8@3,f32@4}":          "{?=C[2C]Cf}@:",
		"v {128,8} {72,4} {32,16,x16@0}": "v@:{?=[16Q]}{?=[18I]}{?={?=[16C]}[2Q]}",
	} {
		testenv.Equal(t, typeEncoding(signature, "@:"), want)
	}
}

func TestBoolEncodingIsClangs(t *testing.T) {
	for _, goarch := range []string{"amd64", "arm64"} {
		clang := exec.Command(testenv.Clang(t), "-target", testenv.Target("darwin", goarch), "-x", "objective-c", "-E", "-dM", os.DevNull)
		want := "c" // <objc/objc.h> makes BOOL a signed char unless this macro says otherwise
		if strings.Contains(testenv.Run(t, clang), "__OBJC_BOOL_IS_BOOL 1") {
			want = "B"
		}
		testenv.Equal(t, boolEncoding("darwin", goarch), want)
	}
}
