// Package xpc binds XPC (xpc/xpc.h).
package xpc

//go:generate node ../../bin/objcgo.js genmod
