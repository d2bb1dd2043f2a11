package testenv

import (
	"os"
	"os/exec"
	"reflect"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	"time"
)

// Equal fails a test, and lets it go on, unless got equals want.
func Equal[T any](t testing.TB, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

// Panic returns the E that f panics with, and ends the test if it does not.
func Panic[E any](t testing.TB, f func()) E {
	t.Helper()
	var recovered any
	func() {
		defer func() { recovered = recover() }()
		f()
	}()
	value, ok := recovered.(E)
	if !ok {
		t.Fatalf("got the panic %#v, want a %v", recovered, reflect.TypeFor[E]())
	}
	return value
}

// Contains fails a test unless text has all the parts.
func Contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}

// Collect runs the collector until done reports true.
func Collect(t testing.TB, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(3 * time.Minute); !done(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("it was never collected")
		}
		runtime.GC()
	}
}

// Flat fails a test if rounds of work, after a warm-up, make the process grow by
// more than the allocators' slack. Over a million rounds, that catches the
// smallest leak that malloc can have. With -short it does a hundredth of them and
// measures nothing: that is for QEMU, whose own growth would count.
func Flat(t testing.TB, rounds int, work func()) {
	t.Helper()
	const slack = 6 << 20
	if testing.Short() {
		for range max(rounds/100, 1) {
			work()
		}
		return
	}
	for range rounds / 10 {
		work()
	}
	before := residentBytes(t)
	for range rounds {
		work()
	}
	if growth := residentBytes(t) - before; growth > slack {
		t.Errorf("%d rounds grew the process by %d kB", rounds, growth>>10)
	}
}

func residentBytes(t testing.TB) int {
	debug.FreeOSMemory()
	var text string
	unit := os.Getpagesize()
	if statm, err := os.ReadFile("/proc/self/statm"); err == nil {
		text = strings.Fields(string(statm))[1]
	} else {
		text, unit = Run(t, exec.Command("ps", "-o", "rss=", "-p", strconv.Itoa(os.Getpid()))), 1024
	}
	size, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil {
		t.Fatal(err)
	}
	return size * unit
}
