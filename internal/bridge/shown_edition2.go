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
	windowController      = Method{Selector: "windowController", Signature: "@"}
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

// stopReleasingWhenClosed keeps a window from giving away Go's reference.
func stopReleasingWhenClosed(window unsafe.Pointer) {
	releases := false
	setReleasedWhenClosed.Send(window, nil, unsafe.Pointer(&releases))
}

var madeByGo byte // its address is an association's key

// noteMade is told of each object that Go has made or initialised.
func noteMade(object unsafe.Pointer) {
	if lineageOf(object) == window {
		stopReleasingWhenClosed(object)
		SetAssociated(object, unsafe.Pointer(&madeByGo), object, AssociationAssign)
		observingWindows.Do(observeWindows)
	}
}

// belongsToGo cannot go by the retain count: while AppKit waits for an event, it
// may have every window in an autoreleased array.
func belongsToGo(window unsafe.Pointer) bool {
	return Associated(window, unsafe.Pointer(&madeByGo)) != nil && Ask[unsafe.Pointer](&windowController, window) == nil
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
	// The window is still on screen and perhaps exposed, and an idle program seldom collects.
	time.AfterFunc(3*exposureAge, func() {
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
		} else if object := unsafe.Pointer(c.object.Load()); object != nil && !isShown(object) && belongsToGo(object) {
			putToSleep(object)
		}
		runtime.KeepAlive(c)
	}
}
