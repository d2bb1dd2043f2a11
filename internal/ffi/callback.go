package ffi

import (
	"fmt"
	"sync"
	"sync/atomic"
	"unsafe"
)

// Callback is a C function pointer that runs a Go function.
type Callback struct {
	slot    *slot
	binding *binding
}

type binding struct {
	plan    *Plan
	handler func(*Frame)
}

// A slot is the Go side of one thunk. Slots are reused but never collected.
type slot struct {
	binding atomic.Pointer[binding]
	thunk   uintptr
	next    *slot
}

// slots queues the free slots. The oldest is reused first, so that a call
// through a stale pointer is likely to be reported rather than misdirected.
var slots struct {
	sync.Mutex
	head, tail *slot
	tables     [][]slot
}

// NewCallback makes a C function of p's signature. It may be called on any
// thread, and it lives until it is freed.
//
// A panic that leaves handler behaves as it does under cgo: it abandons the C
// frames beneath it, running none of their cleanups, and goes on in the Go
// code that called them, if any. See [Frame.Throw] for a way that C can see.
func NewCallback(p *Plan, handler func(*Frame)) Callback {
	if p == nil || handler == nil {
		panic("ffi: NewCallback needs a plan and a handler")
	}
	c := Callback{takeSlot(), &binding{p, handler}}
	c.slot.binding.Store(c.binding)
	return c
}

// Pointer returns the C function pointer, or 0 for the zero Callback.
func (c Callback) Pointer() uintptr {
	if c.slot == nil {
		return 0
	}
	return c.slot.thunk
}

// Free releases the handler and recycles the pointer. Calls that are under way
// finish, so a handler may free its own callback. A second Free does nothing.
func (c Callback) Free() {
	if c.slot == nil || !c.slot.binding.CompareAndSwap(c.binding, nil) {
		return
	}
	slots.Lock()
	defer slots.Unlock()
	enqueue(c.slot)
}

func takeSlot() *slot {
	slots.Lock()
	defer slots.Unlock()
	if slots.head == nil {
		addSlots()
	}
	s := slots.head
	slots.head, s.next = s.next, nil
	return s
}

func enqueue(s *slot) {
	if slots.head == nil {
		slots.head = s
	} else {
		slots.tail.next = s
	}
	slots.tail = s
}

func addSlots() {
	code, err := mapStubs()
	if err != nil {
		panic(fmt.Errorf("ffi: cannot map code for callbacks: %w", err))
	}
	table := make([]slot, thunksPerTable)
	slots.tables = append(slots.tables, table)
	for i := range table {
		s := &table[i]
		s.thunk = code + uintptr(i+1)*stubSize
		*(*thunkData)(asPointer(s.thunk + thunkDataDistance)) = thunkData{callbackEntry, uintptr(unsafe.Pointer(s))}
		enqueue(s)
	}
}
