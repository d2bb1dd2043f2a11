//go:build objcgo_edition2

package bridge

import (
	"fmt"
	"sync"
	"sync/atomic"
	"unsafe"
)

// SkipMainThreadCheck lets any thread call what is confined to the main one.
var SkipMainThreadCheck atomic.Bool

func checkMainThread(receiver unsafe.Pointer, name string) {
	if SkipMainThreadCheck.Load() || IsMainThread() {
		return
	}
	if class := ClassOf(receiver); receiver != nil && IsMetaClass(class) {
		name = fmt.Sprintf("+[%s %s]", ClassName(receiver), name)
	} else if receiver != nil {
		name = fmt.Sprintf("-[%s %s]", ClassName(class), name)
	}
	panic(fmt.Errorf("objc: %s must be called on the main thread: use dispatch.OnMain, or in a test objctest.OnMain", name))
}

// A lineage says what an object's class means for its release.
type lineage uint8

const (
	anyThread lineage = iota
	responder
	window
	statusItem
)

var lineages sync.Map // class → lineage

func lineageOf(object unsafe.Pointer) lineage {
	if isTagged(object) {
		return anyThread
	}
	class := ClassOf(object)
	if known, ok := lineages.Load(class); ok {
		return known.(lineage)
	}
	found := anyThread
	for c := class; c != nil && found == anyThread && !IsMetaClass(c); c = Superclass(c) {
		found = map[string]lineage{"NSResponder": responder, "NSWindow": window, "NSStatusItem": statusItem}[ClassName(c)]
	}
	lineages.Store(class, found)
	return found
}

// forMain holds references that only the main thread may give up.
var forMain struct {
	sync.Mutex
	objects  []unsafe.Pointer
	isPosted bool
}

// dispose gives up the reference of an entry, on the thread that the object
// needs. The caller has a pool.
func dispose(object unsafe.Pointer, onMain, isOnMain bool) {
	releaser.released.Add(1)
	if isOnMain || !onMain && lineageOf(object) == anyThread {
		releaseBare(object)
		return
	}
	forMain.Lock()
	forMain.objects = append(forMain.objects, object)
	forMain.Unlock()
	askMainToRelease()
}

func askMainToRelease() {
	forMain.Lock()
	wasPosted := forMain.isPosted
	forMain.isPosted = true
	forMain.Unlock()
	if !wasPosted {
		PostToMain(func() {
			releaseOnMain()
			reviewWindows()
		})
	}
}

func releaseOnMain() {
	forMain.Lock()
	batch := forMain.objects
	forMain.objects, forMain.isPosted = nil, false
	forMain.Unlock()
	defer leavePool(enterPool())
	for _, object := range batch {
		releaseUnlessShown(object)
	}
}
