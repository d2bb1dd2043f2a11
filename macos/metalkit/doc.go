// Package metalkit binds MetalKit (MetalKit/MetalKit.h).
package metalkit

//go:generate node ../../bin/objcgo.js genmod
