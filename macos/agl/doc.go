// Package agl binds AGL (AGL/agl.h).
package agl

//go:generate node ../../bin/objcgo.js genmod
