//go:build objcgo_edition2

package bridge

import (
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
	"unsafe"
	"weak"
)

// Automatic reports whether this is edition 2, where Go's collector frees objects.
const Automatic = true

// A Ref keeps an object alive for as long as Go can reach it. An object has one
// cell at a time, so two Refs are equal if their objects are the same.
type Ref struct{ cell *cell }

type cell struct {
	object   atomic.Pointer[byte] // nil while there is an obstacle
	obstacle atomic.Pointer[obstacle]
	// Go keeps the weak pointers and cleanups of a span in a list, which it walks
	// to add one. Larger cells are fewer to a span.
	_ [112]byte
}

// An obstacle is in the way of a cell's next use.
type obstacle struct {
	clear   func() unsafe.Pointer // returns the object, or panics if isFinal
	isFinal bool
}

// IsNil reports whether r refers to nothing.
func (r Ref) IsNil() bool { return r.cell == nil }

// Ptr returns the object, which lives as long as r is reachable.
func (r Ref) Ptr() unsafe.Pointer {
	if r.cell == nil {
		return nil
	}
	if object := r.cell.object.Load(); object != nil {
		return unsafe.Pointer(object)
	}
	return r.cell.obstacle.Load().clear()
}

// Failure converts the NSError of an operation that failed, as [GoError] does.
func (r Ref) Failure(operation string) error {
	defer runtime.KeepAlive(r)
	return GoError(r.Ptr(), operation)
}

func newCell(object unsafe.Pointer) *cell {
	c := new(cell)
	c.object.Store((*byte)(object))
	return c
}

func (c *cell) obstruct(o *obstacle) {
	c.obstacle.Store(o)
	c.object.Store(nil)
}

// forbid makes every later use of the cell panic.
func (c *cell) forbid(className, reason string) {
	c.obstruct(&obstacle{func() unsafe.Pointer { panic(fmt.Errorf("objc: use of a %s %s", className, reason)) }, true})
}

// An entry owns the one reference that Go has to an object. If its cell has
// been collected and the object comes back before that is released, a new cell
// takes the reference over.
type entry struct {
	cell   weak.Pointer[cell]
	origin *origin // if origins were being recorded
	onMain bool    // it was made by a class that is confined to the main thread
}

type shard struct {
	sync.Mutex
	entries map[unsafe.Pointer]entry
	_       [48]byte // the rest of a cache line
}

var shards [64]shard

// hashFactor spreads addresses over the top bits of their product.
const hashFactor = 0x9e3779b97f4a7c15

func shardOf(object unsafe.Pointer) *shard {
	return &shards[uint64(uintptr(object))*hashFactor>>58]
}

func cellOf(object unsafe.Pointer) *cell {
	s := shardOf(object)
	s.Lock()
	known := s.entries[object].cell
	s.Unlock()
	return known.Value()
}

func hasEntry(object unsafe.Pointer) bool {
	s := shardOf(object)
	s.Lock()
	defer s.Unlock()
	_, ok := s.entries[object]
	return ok
}

// Wrap returns a Ref to an object that something else keeps alive meanwhile.
//
//go:nosplit
func Wrap(object unsafe.Pointer) Ref {
	r := wrap(SafePointer(object))
	if r.cell != nil {
		cameBack(unsafe.Pointer(r.cell.object.Load()))
	}
	return r
}

func wrap(object unsafe.Pointer) Ref {
	if object == nil {
		return Ref{}
	}
	if c := cellOf(object); c != nil {
		return Ref{c}
	}
	if !isTagged(object) {
		if isDeallocating(object) {
			return lendDying(object)
		}
		Retain(object)
	}
	return intern(object, false)
}

// RefOf returns a Ref to the object that a [Handle] wraps.
func RefOf(object any) Ref {
	defer runtime.KeepAlive(object)
	return wrap(Pointer(object))
}

// Adopt returns a Ref that takes over the caller's reference.
func Adopt(object unsafe.Pointer) Ref {
	if object == nil {
		return Ref{}
	}
	return intern(object, false)
}

// adoptRetained is Adopt for a reference that a call took for us, not knowing
// whether the object could still be retained.
func adoptRetained(object unsafe.Pointer) Ref {
	if object == nil {
		return Ref{}
	}
	if c := cellOf(object); c != nil {
		releaseBare(object)
		return Ref{c}
	}
	if !isTagged(object) && isDeallocating(object) {
		releaseBare(object)
		return lendDying(object)
	}
	return intern(object, false)
}

func intern(object unsafe.Pointer, onMain bool) Ref {
	s := shardOf(object)
	s.Lock()
	e, hasReference := s.entries[object]
	c := e.cell.Value()
	isNew := c == nil
	if isNew {
		c = newCell(object)
		e.cell, e.origin = weak.Make(c), currentOrigin()
	}
	if isNew || onMain && !e.onMain {
		if e.onMain = e.onMain || onMain; s.entries == nil {
			s.entries = map[unsafe.Pointer]entry{}
		}
		s.entries[object] = e
	}
	s.Unlock()

	if hasReference {
		releaseBare(object)
	}
	if isNew {
		runtime.AddCleanup(c, cellCollected, object)
		keepPace()
	}
	return Ref{c}
}

// takeIfUnreachable removes an object's entry if its cell has been collected.
// The caller then owns the reference.
func takeIfUnreachable(object unsafe.Pointer) (e entry, taken bool) {
	s := shardOf(object)
	s.Lock()
	defer s.Unlock()
	if e, taken = s.entries[object]; !taken || e.cell.Value() != nil {
		return e, false
	}
	delete(s.entries, object)
	return e, true
}

// eachEntry calls visit with a shard locked.
func eachEntry(visit func(object unsafe.Pointer, e entry)) {
	for i := range shards {
		s := &shards[i]
		s.Lock()
		for object, e := range s.entries {
			visit(object, e)
		}
		s.Unlock()
	}
}

// Free gives up Go's reference now. Every later use of r, or of a copy, panics.
func (r Ref) Free() {
	if r.cell == nil {
		return
	}
	if o := r.cell.obstacle.Load(); o != nil && o.isFinal {
		return
	}
	object := r.Ptr()
	if isTagged(object) {
		return
	}
	s := shardOf(object)
	s.Lock()
	e := s.entries[object]
	isOurs := e.cell.Value() == r.cell
	if isOurs {
		delete(s.entries, object)
	}
	s.Unlock()
	if isOurs {
		r.cell.forbid(ClassName(ClassOf(object)), "after objc.Free")
		unpin(r.cell, true)
		WithPool(func() { dispose(object, e.onMain, IsMainThread()) })
	}
}
