// Package xcselect binds xcselect (xcselect.h).
package xcselect

//go:generate node ../../bin/objcgo.js genmod
