//go:build darwin

// Package widgets has a dialog and a form, made of AppKit's views.
//
// Its API is that of the package of the same name in DarwinKit
// (https://github.com/progrium/darwinkit). In edition 1, what it makes is
// autoreleased: keep it with objc.Retain, or in a window.
package widgets

import "github.com/objcgo/objcgo/objc"

// Messages go by selector, since the types of generated methods depend on the database.

func send(receiver objc.Handle, selector string, args ...any) {
	objc.Call[objc.Void](receiver, objc.Sel(selector), args...)
}

func get(receiver objc.Handle, selector string, args ...any) objc.Object {
	return objc.Call[objc.Object](receiver, objc.Sel(selector), args...)
}
