// Package coremediaio binds Core Media I/O (CoreMediaIO/CoreMediaIO.h).
package coremediaio

//go:generate node ../../bin/objcgo.js genmod
