// Package automator binds Automator (Automator/Automator.h).
package automator

//go:generate node ../../bin/objcgo.js genmod
