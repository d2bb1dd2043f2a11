package bridge

import (
	"sync"
	"unsafe"
)

// The values of objc_AssociationPolicy.
const (
	AssociationAssign          = 0
	AssociationRetainNonatomic = 1
	AssociationCopyNonatomic   = 3
	AssociationRetain          = 0o1401
	AssociationCopy            = 0o1403
)

var associationKeys sync.Map // name → unsafe.Pointer

// AssociationKey returns an address that stands for name and for nothing else.
func AssociationKey(name string) unsafe.Pointer {
	key, ok := associationKeys.Load(name)
	if !ok {
		key, _ = associationKeys.LoadOrStore(name, unsafe.Pointer(new(byte)))
	}
	return key.(unsafe.Pointer)
}

// A watcher is an object that is attached to another, and so dies with it.
var watchers struct {
	once      sync.Once
	class     unsafe.Pointer
	listeners sync.Map // watcher → func()
}

// OnDealloc calls listener when owner is deallocated.
func OnDealloc(owner unsafe.Pointer, listener func()) {
	if owner == nil {
		return
	}
	root := objectClass.Get()
	watchers.once.Do(func() {
		watchers.class = AllocateUniqueClass(root, "GoDeallocWatcher")
		AddMethod(watchers.class, &dealloc, func(self unsafe.Pointer, _ *Frame) {
			listener, _ := watchers.listeners.LoadAndDelete(self)
			dealloc.SendSuper(self, root, nil)
			listener.(func())()
		})
		RegisterClass(watchers.class)
	})
	watcher := Ask[unsafe.Pointer](&newInstance, watchers.class)
	defer Release(watcher)
	watchers.listeners.Store(watcher, listener)
	SetAssociated(owner, watcher, watcher, AssociationRetain)
}
