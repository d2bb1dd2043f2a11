// Package iokit binds IOKit (IOKit/IOKitLib.h).
package iokit

//go:generate node ../../bin/objcgo.js genmod
