package bridge

import (
	"sync"
	"sync/atomic"

	"github.com/objcgo/objcgo/internal/ffi"
)

// A reentrantMutex is held across calls into C, which may come back to it.
type reentrantMutex struct {
	mutex  sync.Mutex
	holder atomic.Uintptr
}

func (m *reentrantMutex) isHeldByCaller() bool { return m.holder.Load() == ffi.Goroutine() }

// enter locks m and reports true, unless the caller has it already.
func (m *reentrantMutex) enter() bool {
	if m.isHeldByCaller() {
		return false
	}
	m.mutex.Lock()
	m.holder.Store(ffi.Goroutine())
	return true
}

func (m *reentrantMutex) leave() {
	m.holder.Store(0)
	m.mutex.Unlock()
}
