//go:build objcgo_edition2

package bridge

import (
	"slices"
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// A callback may be given an object that is being deallocated, which no retain
// can save. Go has that on loan, until the callback returns.
var dying struct {
	sync.Mutex
	lent  []loan
	loans atomic.Uint64 // how many there have been
}

type loan struct {
	serial    uint64
	goroutine uintptr
	object    unsafe.Pointer
	className string
	cell      *cell
}

func lendDying(object unsafe.Pointer) Ref {
	className := ClassName(ClassOf(object))
	dying.Lock()
	defer dying.Unlock()
	for _, l := range dying.lent {
		if l.object == object && l.goroutine == ffi.Goroutine() {
			return Ref{l.cell}
		}
	}
	l := loan{dying.loans.Add(1), ffi.Goroutine(), object, className, newCell(object)}
	dying.lent = append(dying.lent, l)
	return Ref{l.cell}
}

func isLent(r Ref) bool {
	if dying.loans.Load() == 0 {
		return false
	}
	dying.Lock()
	defer dying.Unlock()
	return slices.ContainsFunc(dying.lent, func(l loan) bool { return l.cell == r.cell })
}

// recallLoansAfter ends the loans that this goroutine has had since there were so many.
func recallLoansAfter(serial uint64) {
	dying.Lock()
	defer dying.Unlock()
	dying.lent = slices.DeleteFunc(dying.lent, func(l loan) bool {
		if l.serial <= serial || l.goroutine != ffi.Goroutine() {
			return false
		}
		l.cell.forbid(l.className, "that was being deallocated when a callback was given it")
		return true
	})
}
