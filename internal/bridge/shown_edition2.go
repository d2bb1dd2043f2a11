//go:build objcgo_edition2

package bridge

import (
	"runtime"
	"sync"
	"time"
	"unsafe"
	"weak"
)

// These belong to the main thread.
var (
	// shown holds a reference to each window and status item that Go has dropped and the user can see.
	shown map[unsafe.Pointer]bool
	// closed has the windows that Go held when they closed.
	closed map[weak.Pointer[cell]]bool
)

var (
	applicationObject     = Variable{Name: "NSApp"}
	setReleasedWhenClosed = Method{Selector: "setReleasedWhenClosed:", Signature: "v b"}
	isVisible             = Method{Selector: "isVisible", Signature: "b"}
	isMiniaturized        = Method{Selector: "isMiniaturized", Signature: "b"}
	isHidden              = Method{Selector: "isHidden", Signature: "b"}
	statusBar             = Method{Selector: "statusBar", Signature: "@"}
)

// isShown reports whether the user would see the object vanish.
func isShown(object unsafe.Pointer) bool {
	switch lineageOf(object) {
	case window:
		return Ask[bool](&isVisible, object) || Ask[bool](&isMiniaturized, object) ||
			HasSymbol(applicationObject.Name) && Ask[bool](&isHidden, *(*unsafe.Pointer)(applicationObject.Address()))
	case statusItem:
		return Ask[unsafe.Pointer](&statusBar, object) != nil
	}
	return false
}

// releaseUnlessShown gives up a reference, or keeps it for as long as the object is shown.
func releaseUnlessShown(object unsafe.Pointer) {
	if shown[object] || !isShown(object) {
		releaser.released.Add(1)
		Release(object)
		return
	}
	if shown == nil {
		shown = map[unsafe.Pointer]bool{}
	}
	shown[object] = true
}

// stopReleasingWhenClosed keeps a window that Go made from giving away Go's reference.
func stopReleasingWhenClosed(object unsafe.Pointer) {
	if lineageOf(object) == window {
		releases := false
		setReleasedWhenClosed.Send(object, nil, unsafe.Pointer(&releases))
		observingWindows.Do(observeWindows)
	}
}

var (
	observingWindows   sync.Once
	centerClass        = ClassRef{Name: "NSNotificationCenter"}
	defaultCenter      = Method{Selector: "defaultCenter", Signature: "@"}
	addObserver        = Method{Selector: "addObserver:selector:name:object:", Signature: "v @ : t @"}
	notificationObject = Method{Selector: "object", Signature: "@"}
	windowWillClose    = Method{Selector: "windowWillClose:", Signature: "v @"}
)

func observeWindows() {
	defer leavePool(enterPool())
	class := AllocateUniqueClass(objectClass.Get(), "GoWindowObserver")
	AddMethod(class, &windowWillClose, func(_ unsafe.Pointer, frame *Frame) {
		if IsMainThread() {
			noteClosing(Ask[unsafe.Pointer](&notificationObject, *(*unsafe.Pointer)(frame.Arg(0))))
		}
	})
	RegisterClass(class)
	Ask[Void](&addObserver, Ask[unsafe.Pointer](&defaultCenter, centerClass.Get()),
		Ask[unsafe.Pointer](&newInstance, class), windowWillClose.sel(), NewString("NSWindowWillCloseNotification"), nil)
}

func noteClosing(object unsafe.Pointer) {
	if c := cellOf(object); c != nil {
		if closed == nil {
			closed = map[weak.Pointer[cell]]bool{}
		}
		closed[weak.Make(c)] = true
	} else if !shown[object] {
		return
	}
	// AppKit holds the window until its animation ends, and an idle program seldom collects.
	time.AfterFunc(time.Second, func() {
		PostToMain(func() {
			reviewWindows()
			go runtime.GC()
		})
	})
}

// reviewWindows lets go of what is no longer shown. It must not interrupt a call
// that is about to show a window.
func reviewWindows() {
	defer leavePool(enterPool())
	var hidden []unsafe.Pointer
	for object := range shown {
		if !isShown(object) {
			hidden = append(hidden, object)
			delete(shown, object)
		}
	}
	for _, object := range hidden { // apart, since a dealloc may come back here
		releaseUnlessShown(object)
	}
	for key := range closed {
		c := key.Value()
		if c == nil {
			delete(closed, key)
		} else if object := unsafe.Pointer(c.object.Load()); object != nil && !isShown(object) && Ask[uint](&retainCount, object) == 1 {
			putToSleep(object)
		}
		runtime.KeepAlive(c)
	}
}
