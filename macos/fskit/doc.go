// Package fskit binds FSKit (FSKit/FSKit.h).
package fskit

//go:generate node ../../bin/objcgo.js genmod
