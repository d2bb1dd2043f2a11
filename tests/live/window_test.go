package live

import (
	"fmt"
	"image"
	"os"
	"testing"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/helper/action"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// windowProgram prints what happens to it.
func windowProgram() {
	macos.RunApp(func(app appkit.Application, delegate *appkit.ApplicationDelegate) {
		window := appkit.NewWindowWithSize(320, 120)
		window.Retain()
		window.SetTitle("Hello from Go")
		window.SetFrameOrigin(foundation.MakePoint(20, 20))
		label, button := appkit.NewLabel("Not clicked yet"), appkit.NewButtonWithTitle("Click me")
		label.SetFrame(foundation.MakeRect(20, 76, 280, 20))
		button.SetFrame(foundation.MakeRect(20, 20, 120, 32))
		window.ContentView().AddSubview(label)
		window.ContentView().AddSubview(button)

		action.Set(button, func(sender objc.Object) {
			fmt.Println("action from", appkit.ButtonFrom(sender.Ptr()).Title(), "on the main thread:", dispatch.IsMainThread())
			label.SetStringValue("Clicked: Go changed this label")
		})
		closing := &appkit.WindowDelegate{}
		closing.SetWindowWillClose(func(foundation.Notification) {
			fmt.Println("window closes")
			useMenuAndTable()
			app.Terminate(nil)
		})
		window.SetDelegate(closing)
		delegate.SetApplicationWillTerminate(func(foundation.Notification) { fmt.Println("application ends") })

		app.ActivateIgnoringOtherApps(true)
		window.MakeKeyAndOrderFront(nil)
	})
}

func useMenuAndTable() {
	menu := appkit.NewMenuWithTitle("File")
	menu.AddItem(appkit.NewMenuItemWithAction("Save", "s", func(objc.Object) { fmt.Println("menu item chosen") }))
	menu.PerformActionForItemAtIndex(0)
	fmt.Println("submenu", appkit.NewSubMenuItem(menu).Submenu().Title())

	box := appkit.NewCheckBox("Remember")
	box.PerformClick(nil)
	fmt.Println("check box", box.State())

	source, table := &appkit.TableViewDataSource{}, appkit.NewTableView()
	source.SetNumberOfRowsInTableView(func(appkit.TableView) int { return 3 })
	source.SetTableViewObjectValueForTableColumnRow(func(appkit.TableView, appkit.TableColumn, int) objc.Object { return objc.Object{} })
	table.AddTableColumn(appkit.NewTableColumnWithIdentifier("only"))
	table.SetDataSource(source)
	table.ReloadData()
	fmt.Println("table rows", table.NumberOfRows())
}

// Parts of the label, from the top of the screen. Only its second text reaches the second.
var labelStart, labelMiddle = image.Rect(44, 236, 100, 258), image.Rect(165, 236, 205, 258)

// With OBJCGO_SCREENSHOT set to a path, this also saves the screen after the click.
func TestClickingAButtonChangesALabelOnScreen(t *testing.T) {
	app := launch(t, must(os.Executable()), programVariable+"=window")
	app.expect(app.firstSight(), "[Hello from Go] | Not clicked yet | Click me")
	app.await(func(string) bool { return app.showsText(labelStart) })

	app.expect(app.do("click Click me"), "action from Click me on the main thread: true")
	app.expect(app.read(), "[Hello from Go] | Clicked: Go changed this label | Click me")
	app.await(func(string) bool { return app.showsText(labelMiddle) })
	app.save(t)

	testenv.Equal(t, app.endWith("close"), []string{
		"window closes",
		"menu item chosen",
		"submenu File",
		"check box 1",
		"table rows 3",
		"application ends",
	})
}
