//go:build darwin

// Package layout makes and activates the common Auto Layout constraints.
//
// Its API, spelling included, is that of the package of the same name in
// DarwinKit (https://github.com/progrium/darwinkit).
//
// Constraints between two views need a common ancestor, and most views need
// [appkit.DisableAutoresizingTranslate] first.
package layout

import (
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// SetWidth fixes a view's width.
func SetWidth(view appkit.IView, width float64) { limit(view, "width", "EqualTo", width) }

// SetMinWidth gives a view a least width.
func SetMinWidth(view appkit.IView, width float64) {
	limit(view, "width", "GreaterThanOrEqualTo", width)
}

// SetMaxWidth gives a view a greatest width.
func SetMaxWidth(view appkit.IView, width float64) { limit(view, "width", "LessThanOrEqualTo", width) }

// SetHeight fixes a view's height.
func SetHeight(view appkit.IView, height float64) { limit(view, "height", "EqualTo", height) }

// SetMinHeight gives a view a least height.
func SetMinHeight(view appkit.IView, height float64) {
	limit(view, "height", "GreaterThanOrEqualTo", height)
}

// SetMaxHeight gives a view a greatest height.
func SetMaxHeight(view appkit.IView, height float64) {
	limit(view, "height", "LessThanOrEqualTo", height)
}

// AlignWidth makes two views equally wide.
func AlignWidth(view, other appkit.IView) { pin(view, other, "width", 0) }

// AlginHeight makes two views equally high.
func AlginHeight(view, other appkit.IView) { pin(view, other, "height", 0) }

// AliginLeading lines up the edges where text starts.
func AliginLeading(view, other appkit.IView) { pin(view, other, "leading", 0) }

// AliginTrailing lines up the edges where text ends.
func AliginTrailing(view, other appkit.IView) { pin(view, other, "trailing", 0) }

// AliginLeft lines up the left edges.
func AliginLeft(view, other appkit.IView) { pin(view, other, "left", 0) }

// AliginRight lines up the right edges.
func AliginRight(view, other appkit.IView) { pin(view, other, "right", 0) }

// AliginTop lines up the top edges.
func AliginTop(view, other appkit.IView) { pin(view, other, "top", 0) }

// AliginBottom lines up the bottom edges.
func AliginBottom(view, other appkit.IView) { pin(view, other, "bottom", 0) }

// AliginCenterX puts the centres on one vertical line.
func AliginCenterX(view, other appkit.IView) { pin(view, other, "centerX", 0) }

// AliginCenterY puts the centres on one horizontal line.
func AliginCenterY(view, other appkit.IView) { pin(view, other, "centerY", 0) }

// AliginFirstBaseline lines up the first lines of text.
func AliginFirstBaseline(view, other appkit.IView) { pin(view, other, "firstBaseline", 0) }

// AliginLastBaseline lines up the last lines of text.
func AliginLastBaseline(view, other appkit.IView) { pin(view, other, "lastBaseline", 0) }

// AliginAnchors keeps two anchors of one axis together.
func AliginAnchors(anchor, other appkit.ILayoutAnchor) { PinAnchorTo(anchor, other, 0) }

// PinAnchorTo keeps anchor at other plus offset.
func PinAnchorTo(anchor, other appkit.ILayoutAnchor, offset float64) {
	activate(anchor, "constraintEqualToAnchor:constant:", other, offset)
}

// PinEdgesToSuperView makes a view fill its superview, less the insets.
func PinEdgesToSuperView(view appkit.IView, insets foundation.EdgeInsets) {
	superview := objc.Call[objc.Object](view, objc.Sel("superview"))
	if superview.IsNil() {
		panic("layout: PinEdgesToSuperView needs a view that has been added to another")
	}
	pin(view, superview, "top", insets.Top)
	pin(view, superview, "left", insets.Left)
	pin(view, superview, "bottom", -insets.Bottom)
	pin(view, superview, "right", -insets.Right)
}

// AutoAlignControlsWidth makes every control as wide as the widest needs to be.
func AutoAlignControlsWidth(controls ...appkit.IControl) {
	widest := 0.0
	for _, control := range controls {
		objc.Call[objc.Void](control, objc.Sel("sizeToFit"))
		widest = max(widest, objc.Call[foundation.Rect](control, objc.Sel("frame")).Size.Width)
	}
	for _, control := range controls {
		SetWidth(control, widest)
	}
}

// Messages go by selector, since the types of generated methods depend on the database.

func anchorOf(view objc.Handle, attribute string) objc.Object {
	return objc.Call[objc.Object](view, objc.Sel(attribute+"Anchor"))
}

func limit(view objc.Handle, dimension, relation string, size float64) {
	activate(anchorOf(view, dimension), "constraint"+relation+"Constant:", size)
}

func pin(view, other objc.Handle, attribute string, offset float64) {
	activate(anchorOf(view, attribute), "constraintEqualToAnchor:constant:", anchorOf(other, attribute), offset)
}

func activate(anchor objc.Handle, constructor string, args ...any) {
	constraint := objc.Call[objc.Object](anchor, objc.Sel(constructor), args...)
	objc.Call[objc.Void](constraint, objc.Sel("setActive:"), true)
}
