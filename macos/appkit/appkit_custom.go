//go:build objcgo_generated

package appkit

import "github.com/objcgo/objcgo/objc"

// VariableStatusItemLength is NSVariableStatusItemLength, which makes a status item
// as wide as its contents. It has no symbol, and not every database has its value.
const VariableStatusItemLength = -1.0

// The hand-written files send messages by selector, since the names and types of
// generated methods and constants depend on the database.

func send(receiver objc.Handle, selector string, params ...any) {
	objc.Call[objc.Void](receiver, objc.Sel(selector), params...)
}

// create sends alloc and an initialiser, and autoreleases the result.
func create[T objc.IObject](class objc.IClass, initialiser string, params ...any) T {
	object := objc.Call[T](objc.Call[objc.Object](class, objc.Sel("alloc")), objc.Sel(initialiser), params...)
	object.Autorelease()
	return object
}

// DisableAutoresizingTranslate readies a view for layout constraints, and returns it.
func DisableAutoresizingTranslate[T IView](view T) T {
	send(view, "setTranslatesAutoresizingMaskIntoConstraints:", false)
	return view
}
