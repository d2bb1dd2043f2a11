//go:build objcgo_generated

// Package macos starts an AppKit application. The frameworks are in the packages below it.
package macos

import (
	"runtime"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// RunApp runs the application's event loop, and calls didLaunch in it once the
// application has finished launching. didLaunch makes the windows and menus, and
// may give the delegate more handlers.
//
// A program outside an app bundle becomes a regular application, with a Dock icon
// and the right to windows and focus, unless it sets another activation policy.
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
		allowWindows(app)
		app.Run()
		runtime.KeepAlive(object)
	})
}

// allowWindows replaces the activation policy that a program without a bundle starts with.
func allowWindows(app appkit.Application) {
	const regular, prohibited = 0, 2
	policy := objc.Sel("activationPolicy") // which GNUstep lacks
	if !app.RespondsToSelector(policy) || objc.Call[int](app, policy) != prohibited {
		return
	}
	bundle := objc.Call[objc.Object](objc.GetClass("NSBundle"), objc.Sel("mainBundle"))
	if bundle.IsNil() || objc.Call[string](bundle, objc.Sel("bundleIdentifier")) == "" {
		objc.Call[bool](app, objc.Sel("setActivationPolicy:"), regular)
	}
}
