// Package coreml binds Core ML (CoreML/CoreML.h).
package coreml

//go:generate node ../../bin/objcgo.js genmod
