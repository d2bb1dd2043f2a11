package ffi

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"unsafe"

	"github.com/objcgo/objcgo/internal/testenv"
)

// These mark a child process of the tests.
const (
	emulatorVariable = "FFI_TEST_EMULATOR"
	childVariable    = "FFI_TEST_CHILD"
)

type testLibrary struct {
	Library
	t testing.TB
}

func open(t testing.TB, path string) testLibrary {
	t.Helper()
	library, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	return testLibrary{library, t}
}

func (l testLibrary) must(name string) uintptr {
	l.t.Helper()
	address := l.Symbol(name)
	if address == 0 {
		l.t.Fatalf("no symbol %s", name)
	}
	return address
}

var fixtures = map[string]Library{}

// fixture builds and loads a source in testdata, once.
func fixture(t testing.TB, source string, flags ...string) testLibrary {
	t.Helper()
	if _, built := fixtures[source]; !built {
		fixtures[source] = open(t, testenv.SharedLibrary(t, append([]string{"testdata/" + source}, flags...)...)).Library
	}
	return testLibrary{fixtures[source], t}
}

func plan(t testing.TB, signature string) *Plan {
	t.Helper()
	p, err := Prepare(signature)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func callback(t testing.TB, signature string, handler func(*Frame)) uintptr {
	c := NewCallback(plan(t, signature), handler)
	t.Cleanup(c.Free)
	return c.Pointer()
}

// by gives the address of a copy of an argument.
func by[T any](value T) unsafe.Pointer { return unsafe.Pointer(&value) }

func arg[T any](f *Frame, i int) T       { return *(*T)(f.Arg(i)) }
func setResult[T any](f *Frame, value T) { *(*T)(f.Result()) = value }

func invoke[R any](t testing.TB, signature string, fn uintptr, args ...unsafe.Pointer) (result R) {
	t.Helper()
	plan(t, signature).Call(fn, unsafe.Pointer(&result), args...)
	return result
}

func cString(text string) *byte { return unsafe.StringData(text + "\x00") }

func expect[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func expectMention(t testing.TB, got any, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(fmt.Sprint(got), want) {
			t.Errorf("no %q in: %v", want, got)
		}
	}
}

func recovered(f func()) (value any) {
	defer func() { value = recover() }()
	f()
	return nil
}

// growStack uses about n KiB of stack, then collects garbage from down there.
//
//go:noinline
func growStack(n int) byte {
	var padding [1024]byte
	if n == 0 {
		runtime.GC()
		return 0
	}
	padding[n%len(padding)] = growStack(n - 1)
	return padding[n/2%len(padding)]
}

// onFreshStack runs f on a goroutine whose stack is still small.
func onFreshStack(f func()) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		f()
	}()
	<-done
}

func inChild() bool { return os.Getenv(childVariable) != "" }

// child is a command that runs only the current test, in which inChild is true.
func child(t *testing.T) *exec.Cmd {
	args := []string{os.Args[0], "-test.v", "-test.run=^" + t.Name() + "$"}
	if emulator := os.Getenv(emulatorVariable); emulator != "" {
		args = append([]string{emulator}, args...)
	}
	command := exec.Command(args[0], args[1:]...)
	command.Env = append(os.Environ(), childVariable+"=1")
	return command
}
