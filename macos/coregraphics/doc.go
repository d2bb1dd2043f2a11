// Package coregraphics binds Core Graphics (CoreGraphics/CoreGraphics.h).
package coregraphics

//go:generate node ../../bin/objcgo.js genmod
