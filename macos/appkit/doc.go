// Package appkit binds AppKit (AppKit/AppKit.h).
package appkit

//go:generate node ../../bin/objcgo.js genmod
