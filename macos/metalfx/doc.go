// Package metalfx binds MetalFX (MetalFX/MetalFX.h).
package metalfx

//go:generate node ../../bin/objcgo.js genmod
