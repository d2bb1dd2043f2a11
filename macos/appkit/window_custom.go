//go:build objcgo_generated

package appkit

import "github.com/objcgo/objcgo/macos/foundation"

// NewWindowWithSize returns an autoreleased window with a title bar, which the
// user can close, minimise and resize. The size is that of its content.
func NewWindowWithSize(width, height float64) Window {
	const titled, closable, miniaturizable, resizable = 1, 2, 4, 8
	return NewWindowWithSizeAndStyle(width, height, titled|closable|miniaturizable|resizable)
}

// NewWindowWithSizeAndStyle returns an autoreleased window. Unlike other windows
// it does not release itself when closed, so retaining it is safe.
func NewWindowWithSizeAndStyle(width, height float64, style WindowStyleMask) Window {
	const buffered = 2
	window := create[Window](WindowClass, "initWithContentRect:styleMask:backing:defer:",
		foundation.MakeRect(0, 0, width, height), style, buffered, false)
	send(window, "setReleasedWhenClosed:", false)
	return window
}
