package bridge

import (
	"sync"
	"unsafe"
)

// GCC's runtime has no associated objects. They are kept in a table here, and
// the class of each owner gets a dealloc that clears its entry. Objects of other
// classes pay nothing.
var associations struct {
	sync.Mutex
	byOwner map[unsafe.Pointer]map[unsafe.Pointer]association
}

type association struct {
	value unsafe.Pointer
	owned bool
}

func (a association) release() {
	if a.owned {
		Release(a.value)
	}
}

var copyObject = Method{Selector: "copy", Signature: "@"}

// SetAssociated attaches value to owner under key, until owner is deallocated.
// A nil value removes what was there.
func SetAssociated(owner, key, value unsafe.Pointer, policy uintptr) {
	if owner == nil {
		return
	}
	if value != nil {
		watchDealloc(ClassOf(owner))
	}
	switch policy {
	case AssociationAssign:
	case AssociationCopy, AssociationCopyNonatomic:
		value = Ask[unsafe.Pointer](&copyObject, value)
	default:
		Retain(value)
	}
	swapAssociation(owner, key, association{value, policy != AssociationAssign}).release()
}

func swapAssociation(owner, key unsafe.Pointer, next association) (previous association) {
	associations.Lock()
	defer associations.Unlock()
	entries := associations.byOwner[owner]
	previous = entries[key]
	if next.value == nil {
		delete(entries, key)
		return previous
	}
	if associations.byOwner == nil {
		associations.byOwner = map[unsafe.Pointer]map[unsafe.Pointer]association{}
	}
	if entries == nil {
		entries = map[unsafe.Pointer]association{}
		associations.byOwner[owner] = entries
	}
	entries[key] = next
	return previous
}

// Associated returns what is attached to owner under key.
func Associated(owner, key unsafe.Pointer) unsafe.Pointer {
	associations.Lock()
	defer associations.Unlock()
	return associations.byOwner[owner][key].value
}

// RemoveAssociated removes all that is attached to owner.
func RemoveAssociated(owner unsafe.Pointer) { releaseAll(takeAssociations(owner)) }

func takeAssociations(owner unsafe.Pointer) map[unsafe.Pointer]association {
	associations.Lock()
	defer associations.Unlock()
	entries := associations.byOwner[owner]
	delete(associations.byOwner, owner)
	return entries
}

func releaseAll(entries map[unsafe.Pointer]association) {
	for _, entry := range entries {
		entry.release()
	}
}

var watchedClasses sync.Map // class → *sync.Once

func watchDealloc(class unsafe.Pointer) {
	once, ok := watchedClasses.Load(class)
	if !ok {
		once, _ = watchedClasses.LoadOrStore(class, new(sync.Once))
	}
	once.(*sync.Once).Do(func() {
		if !IsMetaClass(class) { // a class is never deallocated
			wrapDealloc(class)
		}
	})
}

func wrapDealloc(class unsafe.Pointer) {
	wrapMethod(class, &dealloc, func(self unsafe.Pointer, original func(unsafe.Pointer)) {
		// Taken first, since another thread may reuse the address as soon as it is
		// free; released last, since dealloc may still message a delegate.
		defer releaseAll(takeAssociations(self))
		original(self)
		endDealloc(self)
	})
}

// wrapMethod puts wrapper around a method that takes and returns nothing.
func wrapMethod(class unsafe.Pointer, m *Method, wrapper func(self unsafe.Pointer, original func(unsafe.Pointer))) {
	var own unsafe.Pointer
	var installing sync.RWMutex // another thread may call it before own is set
	original := func(self unsafe.Pointer) {
		installing.RLock()
		imp := own
		installing.RUnlock()
		if imp == nil {
			m.SendSuper(self, Superclass(class), nil)
		} else {
			planFor(methodPrefix, m.Signature).CallWith(uintptr(imp), self, m.sel(), nil, nil)
		}
	}
	installing.Lock()
	defer installing.Unlock()
	own = ReplaceMethod(class, m, func(self unsafe.Pointer, _ *Frame) { wrapper(self, original) })
}
