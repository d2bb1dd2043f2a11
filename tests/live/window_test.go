package live

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/objcgo/objcgo/dispatch"
	"github.com/objcgo/objcgo/helper/action"
	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// windowProgram prints what happens to it. After each line that begins with
// "showing" it waits for a line of input, so that the test can look at the screen.
func windowProgram() {
	input := bufio.NewScanner(os.Stdin)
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

		showThen := func(next func()) {
			dispatch.MainQueue().DispatchAsync(func() {
				window.Display()
				go func() {
					dispatch.MainQueue().DispatchSync(func() { fmt.Println("showing", label.StringValue()) })
					input.Scan()
					dispatch.MainQueue().DispatchAsync(next)
				}()
			})
		}
		action.Set(button, func(sender objc.Object) {
			fmt.Println("action from", appkit.ButtonFrom(sender.Ptr()).Title(), "on the main thread:", dispatch.IsMainThread())
			label.SetStringValue("Clicked: Go changed this label")
			showThen(func() { useMenuAndTable(); window.Close(); app.Terminate(nil) })
		})
		closing := &appkit.WindowDelegate{}
		closing.SetWindowWillClose(func(foundation.Notification) { fmt.Println("window closes") })
		window.SetDelegate(closing)
		delegate.SetApplicationWillTerminate(func(foundation.Notification) { fmt.Println("application ends") })

		app.ActivateIgnoringOtherApps(true)
		window.MakeKeyAndOrderFront(nil)
		showThen(func() { click(app, button) })
	})
}

// click goes through the event queue, hit testing and the button's mouse tracking.
func click(app appkit.Application, view appkit.IView) {
	centre := foundation.MakePoint(foundation.MidX(view.Frame()), foundation.MidY(view.Frame()))
	for _, kind := range []appkit.EventType{appkit.EventTypeLeftMouseDown, appkit.EventTypeLeftMouseUp} {
		event := appkit.Event_MouseEventWithTypeLocationModifierFlagsTimestampWindowNumberContextEventNumberClickCountPressure(
			kind, centre, 0, 0, view.Window().WindowNumber(), nil, 0, 1, 1)
		app.PostEventAtStart(event, false)
	}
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

// With OBJCGO_SCREENSHOT set to a path, this also saves the screen after the click.
func TestClickingAButtonChangesALabel(t *testing.T) {
	testenv.Foundation(t)
	screen := newScreen(t)
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	program := exec.CommandContext(ctx, must(os.Executable()), screen.arguments...)
	program.Env = append(append(os.Environ(), screen.environment...), programVariable+"=window")
	input, output := must(program.StdinPipe()), bufio.NewScanner(must(program.StdoutPipe()))
	var diagnostics strings.Builder
	program.Stderr, program.WaitDelay = &diagnostics, time.Second
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}

	var events []string
	for output.Scan() {
		events = append(events, output.Text())
		if strings.HasPrefix(output.Text(), "showing") {
			screen.awaitNewLabel(t)
			fmt.Fprintln(input)
		}
		if output.Text() == "application ends" {
			break // GNUstep's helper daemons may hold the pipe open
		}
	}
	if err := program.Wait(); !program.ProcessState.Success() {
		t.Errorf("%v\n%s", err, &diagnostics)
	}
	testenv.Equal(t, events, []string{
		"showing Not clicked yet",
		"action from Click me on the main thread: true",
		"showing Clicked: Go changed this label",
		"menu item chosen",
		"submenu File",
		"check box 1",
		"table rows 3",
		"window closes",
		"application ends",
	})
}
