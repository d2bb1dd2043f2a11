// Package carbon binds Carbon (Carbon/Carbon.h).
package carbon

//go:generate node ../../bin/objcgo.js genmod
