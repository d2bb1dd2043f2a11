// Package objectivec binds Objective-C Runtime (objc/runtime.h).
package objectivec

//go:generate node ../../bin/objcgo.js genmod
