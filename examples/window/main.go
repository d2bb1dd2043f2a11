// Window opens a window whose button changes a label.
package main

import (
	"fmt"

	"github.com/objcgo/objcgo/helper/action"
	"github.com/objcgo/objcgo/macos"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

func main() {
	macos.RunApp(func(app appkit.Application, delegate *appkit.ApplicationDelegate) {
		window := appkit.NewWindowWithSize(320, 120)
		window.SetTitle("Hello from Go")

		label := appkit.NewLabel("Not clicked yet")
		label.SetFrame(foundation.MakeRect(20, 76, 280, 20))
		window.ContentView().AddSubview(label)

		button := appkit.NewButtonWithTitle("Click me")
		button.SetFrame(foundation.MakeRect(20, 20, 120, 32))
		window.ContentView().AddSubview(button)

		clicks := 0
		action.Set(button, func(objc.Object) {
			clicks++
			label.SetStringValue(fmt.Sprintf("Clicks: %d", clicks))
		})

		delegate.SetApplicationShouldTerminateAfterLastWindowClosed(func(appkit.Application) bool { return true })
		app.ActivateIgnoringOtherApps(true)
		window.Center()
		window.MakeKeyAndOrderFront(nil)
	})
}
