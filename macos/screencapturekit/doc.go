// Package screencapturekit binds ScreenCaptureKit (ScreenCaptureKit/ScreenCaptureKit.h).
package screencapturekit

//go:generate node ../../bin/objcgo.js genmod
