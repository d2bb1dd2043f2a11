// Package applearchive binds Apple Archive (AppleArchive/AppleArchive.h).
package applearchive

//go:generate node ../../bin/objcgo.js genmod
