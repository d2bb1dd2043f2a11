// Package macos starts an AppKit application. The frameworks are in the packages below it.
package macos

import (
	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// RunApp runs the application's event loop, and calls didLaunch in it once the
// application has finished launching. didLaunch makes the windows and menus, and
// may give the delegate more handlers.
//
// Call it from main.main. It returns if the application is stopped; terminating
// the application exits the process.
func RunApp(didLaunch func(appkit.Application, *appkit.ApplicationDelegate)) {
	if !dispatch.IsMainThread() {
		panic("macos: RunApp must be called on the main thread, which is the goroutine of main.main")
	}
	objc.WithAutoreleasePool(func() {
		app, delegate := appkit.Application_SharedApplication(), &appkit.ApplicationDelegate{}
		// By selector, because the type of the delegate property depends on the database.
		object := objc.WrapProtocol(&appkit.ApplicationDelegateProtocol, delegate).Retain()
		setDelegate := objc.Sel("setDelegate:")

		delegate.SetApplicationDidFinishLaunching(func(foundation.Notification) {
			didLaunch(app, delegate)
			// AppKit asks which notifications a delegate wants only when it is set.
			if objc.Call[objc.Object](app, objc.Sel("delegate")) == object {
				objc.Call[objc.Void](app, setDelegate, nil)
				objc.Call[objc.Void](app, setDelegate, object)
			}
		})
		objc.Call[objc.Void](app, setDelegate, object)
		app.Run()
	})
}
