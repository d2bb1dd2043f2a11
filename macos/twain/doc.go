// Package twain binds TWAIN (TWAIN/TWAIN.h).
package twain

//go:generate node ../../bin/objcgo.js genmod
