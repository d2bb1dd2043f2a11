package bridge

import "sync"

// A HandleTable gives Go values numbers that C can hold. Numbers are reused, so
// the table is as large as the most values that were live at once.
type HandleTable[T any] struct {
	mutex  sync.RWMutex
	values []T
	unused []uintptr
}

// Add stores a value and returns its handle.
func (t *HandleTable[T]) Add(value T) uintptr {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if last := len(t.unused) - 1; last >= 0 {
		handle := t.unused[last]
		t.unused = t.unused[:last]
		t.values[handle] = value
		return handle
	}
	t.values = append(t.values, value)
	return uintptr(len(t.values) - 1)
}

// Get returns the value of a handle.
func (t *HandleTable[T]) Get(handle uintptr) T {
	t.mutex.RLock()
	defer t.mutex.RUnlock()
	return t.values[handle]
}

// Remove frees a handle and returns its value.
func (t *HandleTable[T]) Remove(handle uintptr) (value T) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	value, t.values[handle] = t.values[handle], value
	t.unused = append(t.unused, handle)
	return value
}
