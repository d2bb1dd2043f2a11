// Package tk binds Tk (Tk/tk.h).
package tk

//go:generate node ../../bin/objcgo.js genmod
