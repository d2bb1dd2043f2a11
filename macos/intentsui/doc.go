// Package intentsui binds IntentsUI (IntentsUI/IntentsUI.h).
package intentsui

//go:generate node ../../bin/objcgo.js genmod
