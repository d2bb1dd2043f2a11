//go:build darwin

package widgets

import (
	"github.com/objcgo/objcgo/helper/action"
	"github.com/objcgo/objcgo/helper/layout"
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// A Dialog is a panel that shows a view above a Cancel button and an OK button.
type Dialog struct {
	appkit.Panel
	content    appkit.View
	ok, cancel appkit.Button
}

const gap = 10

// NewDialog returns a dialog whose content has that size, with the usual margins.
func NewDialog(width, height float64) *Dialog {
	return NewDialogWithEdgeInsets(width, height, foundation.EdgeInsetsMake(gap, gap, gap, gap))
}

// NewDialogWithEdgeInsets is [NewDialog] with other margins.
func NewDialogWithEdgeInsets(width, height float64, insets foundation.EdgeInsets) *Dialog {
	const titled, buffered = 1, 2
	d := &Dialog{content: appkit.NewView(), ok: appkit.NewButtonWithTitle("OK"), cancel: appkit.NewButtonWithTitle("Cancel")}
	d.Panel = objc.Call[appkit.Panel](get(appkit.PanelClass, "alloc"), objc.Sel("initWithContentRect:styleMask:backing:defer:"),
		foundation.MakeRect(0, 0, width, height), titled, buffered, false)
	d.Autorelease()
	send(d.Panel, "setReleasedWhenClosed:", false)
	send(d.ok, "setKeyEquivalent:", "\r")
	send(d.cancel, "setKeyEquivalent:", "\x1b")

	frame := appkit.DisableAutoresizingTranslate(appkit.NewView())
	send(get(d.Panel, "contentView"), "addSubview:", frame)
	layout.PinEdgesToSuperView(frame, insets)
	d.layOut(frame)
	return d
}

func (d *Dialog) layOut(frame appkit.View) {
	for _, view := range []appkit.IView{d.content, d.cancel, d.ok} {
		send(frame, "addSubview:", appkit.DisableAutoresizingTranslate(view))
	}
	layout.AliginTop(d.content, frame)
	layout.AliginLeading(d.content, frame)
	layout.AliginTrailing(d.content, frame)
	layout.PinAnchorTo(anchor(d.content, "bottom"), anchor(d.ok, "top"), -gap)

	layout.AutoAlignControlsWidth(d.cancel, d.ok)
	layout.AliginBottom(d.ok, frame)
	layout.AliginTrailing(d.ok, frame)
	layout.AliginBottom(d.cancel, frame)
	layout.PinAnchorTo(anchor(d.cancel, "trailing"), anchor(d.ok, "leading"), -gap)
}

func anchor(view appkit.IView, edge string) appkit.LayoutAnchor {
	return objc.Call[appkit.LayoutAnchor](view, objc.Sel(edge+"Anchor"))
}

// SetView makes view fill the space above the buttons, in place of what was there.
func (d *Dialog) SetView(view appkit.IView) {
	for _, old := range objc.Call[[]objc.Object](d.content, objc.Sel("subviews")) {
		send(old, "removeFromSuperview")
	}
	send(d.content, "addSubview:", appkit.DisableAutoresizingTranslate(view))
	layout.PinEdgesToSuperView(view, foundation.EdgeInsets{})
}

// Show shows the dialog and returns at once. Either button closes it, and OK calls handle first.
func (d *Dialog) Show(handle func()) {
	d.Retain()
	dismiss := func(objc.Object) {
		// The actions refer to the dialog, which would otherwise keep itself alive.
		action.Set(d.ok, nil)
		action.Set(d.cancel, nil)
		send(d.Panel, "close")
		d.Autorelease()
	}
	action.Set(d.cancel, dismiss)
	action.Set(d.ok, func(sender objc.Object) {
		if handle != nil {
			handle()
		}
		dismiss(sender)
	})
	send(d.Panel, "makeKeyAndOrderFront:", nil)
}
