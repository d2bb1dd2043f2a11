//go:build objcgo_edition2

package bridge

import (
	"sync"
	"sync/atomic"
	"time"
	"unsafe"

	"github.com/objcgo/objcgo/internal/ffi"
)

// In ViewFrom(x.Ptr()), which is how DarwinKit's programs cast, nothing reaches x
// between the two calls. So a cell whose pointer has been exposed is listed until
// the pointer comes back to the bridge, or else for a second or two, or until its
// goroutine has exposed a few more.
//
// This is on the path of every call, and so has no lock. Goroutines seldom share
// a list, and a race can only take a cell off it early.
var exposed struct {
	lists      [512]exposedList
	isExpiring atomic.Bool

	sync.Mutex
	older []*cell
}

// A cell is listed for up to this long, and then is older for as long again.
const exposureAge = time.Second

type exposedList struct {
	cells   [7]*cell
	evicted uint
}

func ownExposedList() *exposedList { return &exposed.lists[uint64(ffi.Goroutine())*hashFactor>>55] }

// Expose is Ptr for a caller that may not keep r alive.
//
//go:norace
func (r Ref) Expose() unsafe.Pointer {
	object := r.Ptr()
	if object == nil {
		return nil
	}
	list, free := ownExposedList(), 0
	for free < len(list.cells) && list.cells[free] != nil {
		free++
	}
	if free == len(list.cells) {
		list.evicted++
		free = int(list.evicted % uint(len(list.cells)))
	}
	list.cells[free] = r.cell
	if !exposed.isExpiring.Load() {
		expireSoon()
	}
	return object
}

// cameBack undoes one Expose of an object that is now kept in another way.
//
//go:norace
func cameBack(object unsafe.Pointer) {
	list := ownExposedList()
	for i := range list.cells {
		if c := list.cells[i]; c != nil && unsafe.Pointer(c.object.Load()) == object {
			list.cells[i] = nil
			return
		}
	}
}

func expireSoon() {
	if exposed.isExpiring.Swap(true) {
		return
	}
	time.AfterFunc(exposureAge, func() {
		exposed.isExpiring.Store(false)
		if ageExposed() {
			expireSoon()
		}
	})
}

// ageExposed drops the older cells, makes the listed ones older, and reports whether there were any.
//
//go:norace
func ageExposed() bool {
	exposed.Lock()
	defer exposed.Unlock()
	exposed.older = nil
	for i := range exposed.lists {
		for j, c := range &exposed.lists[i].cells {
			if c != nil {
				exposed.older, exposed.lists[i].cells[j] = append(exposed.older, c), nil
			}
		}
	}
	return exposed.older != nil
}
