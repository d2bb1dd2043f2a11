// Package coreimage binds Core Image (CoreImage/CoreImage.h).
package coreimage

//go:generate node ../../bin/objcgo.js genmod
