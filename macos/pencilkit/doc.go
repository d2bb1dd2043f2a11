// Package pencilkit binds PencilKit (PencilKit/PencilKit.h).
package pencilkit

//go:generate node ../../bin/objcgo.js genmod
