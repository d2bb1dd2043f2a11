// Package opendirectory binds Open Directory (OpenDirectory/OpenDirectory.h).
package opendirectory

//go:generate node ../../bin/objcgo.js genmod
