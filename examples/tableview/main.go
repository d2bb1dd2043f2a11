// Tableview shows a Go slice in a table, through a data source and a delegate.
package main

import (
	"strconv"

	"github.com/objcgo/objcgo/macos"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

var planets = []struct {
	name   string
	radius int
}{
	{"Mercury", 2440}, {"Venus", 6052}, {"Earth", 6371}, {"Mars", 3390},
	{"Jupiter", 69911}, {"Saturn", 58232}, {"Uranus", 25362}, {"Neptune", 24622},
}

func main() {
	macos.RunApp(func(app appkit.Application, delegate *appkit.ApplicationDelegate) {
		window := appkit.NewWindowWithSize(360, 240)
		window.SetTitle("Planets")

		scroll := appkit.NewScrollView()
		scroll.SetHasVerticalScroller(true)
		scroll.SetDocumentView(newTable(window))
		window.SetContentView(scroll)

		delegate.SetApplicationShouldTerminateAfterLastWindowClosed(func(appkit.Application) bool { return true })
		app.ActivateIgnoringOtherApps(true)
		window.Center()
		window.MakeKeyAndOrderFront(nil)
	})
}

func newTable(window appkit.Window) appkit.TableView {
	table := appkit.NewTableView()
	names, radii := appkit.NewTableColumnWithIdentifier("name"), appkit.NewTableColumnWithIdentifier("radius")
	names.HeaderCell().SetStringValue("Planet")
	radii.HeaderCell().SetStringValue("Radius (km)")
	table.AddTableColumn(names)
	table.AddTableColumn(radii)

	// The table keeps both of these alive. Give them their funcs before handing
	// them over: a table asks only once which methods they have.
	source := &appkit.TableViewDataSource{}
	source.SetNumberOfRowsInTableView(func(appkit.TableView) int { return len(planets) })
	source.SetTableViewObjectValueForTableColumnRow(func(_ appkit.TableView, column appkit.TableColumn, row int) objc.Object {
		text := planets[row].name
		if column.Identifier() == "radius" {
			text = strconv.Itoa(planets[row].radius)
		}
		return foundation.String_StringWithString(text).Object
	})
	table.SetDataSource(source)

	selection := &appkit.TableViewDelegate{}
	selection.SetTableViewSelectionDidChange(func(foundation.Notification) {
		if row := table.SelectedRow(); row >= 0 {
			window.SetTitle(planets[row].name)
		}
	})
	table.SetDelegate(selection)
	return table
}
