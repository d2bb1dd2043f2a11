// Package photos binds Photos (Photos/Photos.h).
package photos

//go:generate node ../../bin/objcgo.js genmod
