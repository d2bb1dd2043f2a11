// Package glkit binds GLKit (GLKit/GLKit.h).
package glkit

//go:generate node ../../bin/objcgo.js genmod
