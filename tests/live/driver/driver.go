// Package driver lets a test use the AppKit program that imports it, as a person would.
//
// Each line of input is a command, and gets one line of output once it has had its
// whole effect. Commands run on the main queue and their events bypass the window
// server, so none can come too early or get lost, however slow the machine is.
package driver

import (
	"bufio"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/objcgo/objcgo/dispatch"
	_ "github.com/objcgo/objcgo/macos/appkit" // which must load before leaveTheDesktop looks for its classes
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// Variable, in the environment, turns the driver on.
const Variable = "OBJCGO_DRIVEN"

var commands = map[string]func(argument string) string{
	"look":   look,
	"click":  click,
	"press":  press,
	"select": selectRow,
	"choose": choose,
	"close":  closeWindow,
	"policy": func(string) string { return fmt.Sprint(call[int](application(), "activationPolicy")) },
}

func init() {
	if os.Getenv(Variable) == "" {
		return
	}
	objc.WithAutoreleasePool(leaveTheDesktop)
	go func() {
		for input := bufio.NewScanner(os.Stdin); input.Scan(); {
			name, argument, _ := strings.Cut(input.Text(), " ")
			// Whatever the collector could take from the program, let it take now.
			runtime.GC()
			dispatch.MainQueue().DispatchSync(func() { fmt.Println(commands[name](argument)) })
		}
		os.Exit(3) // the test is gone
	}()
}

// leaveTheDesktop keeps GNUstep from its daemons and from its register of running
// applications. All programs of a user share those, and GNUstep gives up on a slow
// daemon, or asks in an alert what to do about a name that is taken.
func leaveTheDesktop() {
	if services := objc.GetClass("GSServicesManager"); !services.IsNil() {
		objc.ReplaceMethod(services, objc.Sel("registerAsServiceProvider"), func(objc.Object) {})
		objc.ReplaceMethod(objc.GetClass("NSDistributedNotificationCenter"), objc.Sel("_connect"), func(objc.Object) {})
		objc.ReplaceClassMethod(objc.GetClass("NSPasteboard"), objc.Sel("_pbs"), func(objc.Class) objc.Object { return objc.Object{} })
	}
}

func call[T any](receiver objc.Handle, selector string, args ...any) T {
	return objc.Call[T](receiver, objc.Sel(selector), args...)
}

func is(object objc.Object, class string) bool { return object.IsKindOfClass(objc.GetClass(class)) }

func application() objc.Object {
	return call[objc.Object](objc.GetClass("NSApplication"), "sharedApplication")
}

// windows leaves out GNUstep's menus and icon, which are windows too.
func windows() []objc.Object {
	return slices.DeleteFunc(call[[]objc.Object](application(), "windows"), func(window objc.Object) bool {
		return !call[bool](window, "isVisible") || is(window, "NSMenuPanel") || is(window, "NSIconWindow")
	})
}

func viewsUnder(view objc.Object) []objc.Object {
	all := []objc.Object{view}
	for _, subview := range call[[]objc.Object](view, "subviews") {
		all = append(all, viewsUnder(subview)...)
	}
	return all
}

func find(what string, matches func(view objc.Object) bool) objc.Object {
	for _, window := range windows() {
		views := viewsUnder(call[objc.Object](window, "contentView"))
		if i := slices.IndexFunc(views, matches); i >= 0 {
			return views[i]
		}
	}
	panic("no window shows " + what)
}

// look draws the windows, and lists their titles and the texts in them.
func look(string) string {
	var texts []string
	for _, window := range windows() {
		call[objc.Void](window, "display")
		texts = append(texts, "["+call[string](window, "title")+"]")
		for _, view := range viewsUnder(call[objc.Object](window, "contentView")) {
			texts = append(texts, textsOf(view)...)
		}
	}
	return strings.Join(texts, " | ")
}

func textsOf(view objc.Object) (texts []string) {
	switch {
	case is(view, "NSButton"):
		return []string{call[string](view, "title")}
	case is(view, "NSTextField"):
		return []string{call[string](view, "stringValue")}
	case is(view, "NSTableView"):
		for row := range call[int](view, "numberOfRows") {
			for _, column := range call[[]objc.Object](view, "tableColumns") {
				source := call[objc.Object](view, "dataSource")
				texts = append(texts, call[objc.Object](source, "tableView:objectValueForTableColumn:row:", view, column, row).Description())
			}
		}
	}
	return texts
}

func findButton(title string) objc.Object {
	return find(title, func(view objc.Object) bool { return is(view, "NSButton") && call[string](view, "title") == title })
}

// press is for a button that has no place on the screen.
func press(title string) string {
	call[objc.Void](findButton(title), "performClick:", nil)
	return look("")
}

func click(title string) string {
	button := findButton(title)
	clickIn(button, call[foundation.Rect](button, "bounds"))
	return look("")
}

func selectRow(number string) string {
	row, _ := strconv.Atoi(number)
	table := find("a table", func(view objc.Object) bool { return is(view, "NSTableView") })
	clickIn(table, call[foundation.Rect](table, "frameOfCellAtColumn:row:", 0, row))
	return look("")
}

// clickIn goes through the event queue, hit testing and the view's mouse tracking. The
// release is queued before the press is sent, so the tracking is over on return.
func clickIn(view objc.Object, area foundation.Rect) {
	const down, up = 1, 2
	window := call[objc.Object](view, "window")
	centre := call[foundation.Point](view, "convertPoint:toView:", foundation.MakePoint(foundation.MidX(area), foundation.MidY(area)), nil)
	event := func(kind int) objc.Object {
		return call[objc.Object](objc.GetClass("NSEvent"),
			"mouseEventWithType:location:modifierFlags:timestamp:windowNumber:context:eventNumber:clickCount:pressure:",
			kind, centre, 0, 0.0, call[int](window, "windowNumber"), nil, 0, 1, 1.0)
	}
	// The first click on any other window may only bring it forward.
	call[objc.Void](window, "makeKeyWindow")
	call[objc.Void](application(), "postEvent:atStart:", event(up), true)
	call[objc.Void](application(), "postEvent:atStart:", event(down), true)
	pressed := call[objc.Object](application(), "nextEventMatchingMask:untilDate:inMode:dequeue:", 1<<down, nil, "NSEventTrackingRunLoopMode", true)
	call[objc.Void](application(), "sendEvent:", pressed)
}

func choose(title string) string {
	indexIn := func(view objc.Object) int {
		return call[int](call[objc.Object](view, "menu"), "indexOfItemWithTitle:", title)
	}
	view := find(title, func(view objc.Object) bool { return !call[objc.Object](view, "menu").IsNil() && indexIn(view) >= 0 })
	call[objc.Void](call[objc.Object](view, "menu"), "performActionForItemAtIndex:", indexIn(view))
	return look("")
}

func closeWindow(string) string {
	call[objc.Void](windows()[0], "close")
	return look("")
}
