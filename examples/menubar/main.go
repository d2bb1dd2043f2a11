// Menubar is a stopwatch in the menu bar, with no window and no Dock icon.
package main

import (
	"time"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/macos"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/objc"
)

func main() {
	macos.RunApp(func(app appkit.Application, _ *appkit.ApplicationDelegate) {
		app.SetActivationPolicy(appkit.ApplicationActivationPolicyAccessory)

		item := appkit.StatusBar_SystemStatusBar().StatusItemWithLength(appkit.VariableStatusItemLength)

		start := time.Now()
		show := func() { item.Button().SetTitle("⏱ " + time.Since(start).Round(time.Second).String()) }
		show()

		menu := appkit.NewMenuWithTitle("Stopwatch")
		menu.AddItem(appkit.NewMenuItemWithAction("Reset", "r", func(objc.Object) {
			start = time.Now()
			show()
		}))
		menu.AddItem(appkit.MenuItem_SeparatorItem())
		menu.AddItem(appkit.NewMenuItemWithSelector("Quit", "q", objc.Sel("terminate:")))
		item.SetMenu(menu)

		go func() {
			for range time.Tick(time.Second) {
				dispatch.MainQueue().DispatchAsync(show) // only the main thread may use AppKit
			}
		}()
	})
}
