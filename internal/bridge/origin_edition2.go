//go:build objcgo_edition2

package bridge

import (
	"cmp"
	"fmt"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"unsafe"
)

// An origin is where Go obtained an object.
type origin struct {
	serial uint64
	stack  []uintptr
}

var origins struct {
	watchers atomic.Int32
	serial   atomic.Uint64
}

func currentOrigin() *origin {
	if origins.watchers.Load() == 0 {
		return nil
	}
	stack := make([]uintptr, 32)
	return &origin{origins.serial.Add(1), stack[:runtime.Callers(2, stack)]}
}

// A Held is an object that Go can still reach.
type Held struct {
	Class string
	Stack string // where it was obtained
}

// WatchObjects records origins until the func that it returns is called. That
// collects, and gives the objects obtained meanwhile that Go still holds, oldest first.
func WatchObjects() (stop func() []Held) {
	origins.watchers.Add(1)
	since := origins.serial.Load()
	return func() (held []Held) {
		origins.watchers.Add(-1)
		Collect()
		type survivor struct {
			*origin
			object unsafe.Pointer
			cell   *cell
		}
		var survivors []survivor
		eachEntry(func(object unsafe.Pointer, e entry) {
			if c := e.cell.Value(); c != nil && e.origin != nil && e.origin.serial > since {
				survivors = append(survivors, survivor{e.origin, object, c})
			}
		})
		slices.SortFunc(survivors, func(a, b survivor) int { return cmp.Compare(a.serial, b.serial) })
		for _, s := range survivors {
			held = append(held, Held{ClassName(ClassOf(s.object)), s.String()})
			runtime.KeepAlive(s.cell)
		}
		return held
	}
}

// String leaves out the frames of Go's runtime and of our internal packages.
func (o *origin) String() string {
	internal := strings.TrimSuffix(reflect.TypeFor[origin]().PkgPath(), "bridge")
	var text strings.Builder
	for frames, more := runtime.CallersFrames(o.stack), true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if !strings.HasPrefix(frame.Function, internal) && !strings.HasPrefix(frame.Function, "runtime.") {
			fmt.Fprintf(&text, "%s\n\t%s:%d\n", frame.Function, frame.File, frame.Line)
		}
	}
	return text.String()
}
