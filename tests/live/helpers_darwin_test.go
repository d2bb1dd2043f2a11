package live

import (
	"fmt"
	"os"
	"testing"

	"github.com/objcgo/objcgo/helper/layout"
	"github.com/objcgo/objcgo/helper/widgets"
	"github.com/objcgo/objcgo/macos"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

func init() { programs["helpers"] = helpersProgram }

func ask[T any](receiver objc.Handle, selector string, args ...any) T {
	return objc.Call[T](receiver, objc.Sel(selector), args...)
}

// printConstraints prints NSLayoutAttribute, NSLayoutRelation, the other attribute and the constant.
func printConstraints(view appkit.View) {
	for _, c := range ask[[]objc.Object](view, "constraints") {
		fmt.Printf("(%d %d %d %g)", ask[int](c, "firstAttribute"), ask[int](c, "relation"), ask[int](c, "secondAttribute"), ask[float64](c, "constant"))
	}
	fmt.Println()
}

func helpersProgram() {
	macos.RunApp(func(appkit.Application, *appkit.ApplicationDelegate) {
		outer, inner := appkit.NewView(), appkit.DisableAutoresizingTranslate(appkit.NewView())
		outer.AddSubview(inner)
		layout.SetWidth(inner, 30)
		layout.SetMinHeight(inner, 5)
		layout.SetMaxHeight(inner, 50)
		layout.PinEdgesToSuperView(inner, foundation.EdgeInsetsMake(1, 2, 3, 4))
		layout.AliginCenterX(inner, outer)
		printConstraints(inner)
		printConstraints(outer)

		form := widgets.NewFormView()
		form.AddRow("Second", appkit.NewLabel("b"))
		form.InsertRow(0, "First", appkit.NewLabel("a"))
		form.AddExpandRow()
		form.SetLabelFont(appkit.Font_SystemFontOfSize(21))
		label := ask[appkit.TextField](ask[objc.Object](form, "cellAtColumnIndex:rowIndex:", 0, 0), "contentView")
		fmt.Println(form.NumberOfRows(), label.StringValue(), label.Font().PointSize())

		dialog := widgets.NewDialog(300, 200)
		dialog.SetTitle("Asking")
		dialog.SetHidesOnDeactivate(false)
		dialog.SetView(appkit.NewLabel("Sure?"))
		dialog.Show(func() { fmt.Println("confirmed") })
	})
}

// The runner's AppKit records constraints and solves none, so no frame is checked.
func TestLayoutAndWidgetsOnScreen(t *testing.T) {
	app := launch(t, must(os.Executable()), programVariable+"=helpers")
	app.expect(app.read(), "(7 0 0 30)(8 1 0 5)(8 -1 0 50)")
	app.expect(app.read(), "(3 0 3 1)(1 0 1 2)(4 0 4 -3)(2 0 2 -4)(9 0 9 0)")
	app.expect(app.read(), "3 First 21")
	app.expect(app.firstSight(), "[Asking] | Sure? | Cancel | OK")
	app.expect(app.do("press OK"), "confirmed")
	app.expect(app.read(), "")
}
