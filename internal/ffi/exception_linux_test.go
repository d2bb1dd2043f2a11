package ffi

import (
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

// TestNativeExceptionsOnLLVM runs on the unwinder and the C++ runtime from
// which Apple's are built, and registers the catch frame as on macOS.
func TestNativeExceptionsOnLLVM(t *testing.T) {
	clang := testenv.Clang(t)
	for _, library := range []string{"libunwind.so.1", "libc++abi.so.1"} {
		if !filepath.IsAbs(testenv.Run(t, exec.Command(clang, "-print-file-name="+library))) {
			testenv.Missing(t, "LLVM's %s is not installed (Debian: libc++abi1-19)", library)
		}
	}
	if !inChild() {
		expectMention(t, testenv.Run(t, child(t)), "--- PASS: TestNativeExceptionsOnLLVM/C++")
		return
	}
	catchFrameOnce.Do(func() { registerCatchFrame(open(t, "libunwind.so.1").Symbol, true) })
	testExceptions(t, fixture(t, "throws.cpp", "-std=c++17", "-nostdlib", "-l:libc++abi.so.1", "-l:libunwind.so.1", "-lc"))
}

func TestNativeExceptionsOnGNUstep(t *testing.T) {
	config := func(what string) []string {
		return strings.Fields(testenv.Run(t, exec.Command(testenv.Tool(t, "gnustep-config"), what)))
	}
	path := filepath.Join(t.TempDir(), "gnustep.so")
	args := append(config("--objc-flags"), "-shared", "-o", path, "testdata/gnustep.m")
	testenv.Run(t, exec.Command(testenv.Tool(t, "gcc"), append(args, config("--base-libs")...)...))
	c := open(t, path)

	named := func(function, name string) unsafe.Pointer {
		return invoke[unsafe.Pointer](t, "p s", c.must(function), by(cString(name)))
	}
	send := func(receiver unsafe.Pointer, selector string, args ...unsafe.Pointer) (result unsafe.Pointer) {
		p := plan(t, "@ @ :"+strings.Repeat(" u64", len(args)))
		p.CallResolved(c.must("objc_msg_lookup"), receiver, receiver, named("sel_registerName", selector), unsafe.Pointer(&result), args)
		return result
	}
	describe := func(exception any) string {
		text := func(selector string) string {
			return goString(uintptr(send(send(exception.(unsafe.Pointer), selector), "UTF8String")))
		}
		return text("name") + ": " + text("reason")
	}

	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer send(send(named("objc_getClass", "NSAutoreleasePool"), "new"), "drain")
	withHook(t, func(e Exception) any { return send(send(e.Object, "retain"), "autorelease") })
	array := send(named("objc_getClass", "NSArray"), "array")
	finallies := (*int32)(asPointer(c.must("finallies")))

	expectMention(t, describe(recovered(func() { send(array, "objectAtIndex:", by(5)) })), "NSRangeException: Index 5 is out of range")
	expectMention(t, describe(recovered(func() { send(array, "fly") })), "NSInvalidArgumentException", "fly")

	raise := func() { plan(t, "v").Call(c.must("raise_with_finally"), nil) }
	expect(t, "exception", describe(recovered(raise)), "Fixture: number 42")
	expect(t, "@finally ran", *finallies, 1)

	// Thrown in C, recovered in a callback, and thrown on into the C beneath it.
	relay := callback(t, "v", func(f *Frame) { f.Throw(c.must("objc_exception_throw"), recovered(raise).(unsafe.Pointer)) })
	expect(t, "exception", describe(recovered(func() { plan(t, "v p").Call(c.must("with_finally"), nil, by(relay)) })), "Fixture: number 42")
	expect(t, "both @finally ran", *finallies, 3)
	expect(t, "@catch saw", describe(invoke[unsafe.Pointer](t, "@ p", c.must("catching"), by(relay))), "Fixture: number 42")
}
