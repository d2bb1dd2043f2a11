// Package inputmethodkit binds InputMethodKit (InputMethodKit/InputMethodKit.h).
package inputmethodkit

//go:generate node ../../bin/objcgo.js genmod
