// Package tcl binds Tcl (Tcl/tcl.h).
package tcl

//go:generate node ../../bin/objcgo.js genmod
