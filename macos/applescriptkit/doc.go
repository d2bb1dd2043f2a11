// Package applescriptkit binds AppleScriptKit (AppleScriptKit/AppleScriptKit.h).
package applescriptkit

//go:generate node ../../bin/objcgo.js genmod
