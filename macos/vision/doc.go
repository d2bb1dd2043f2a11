// Package vision binds Vision (Vision/Vision.h).
package vision

//go:generate node ../../bin/objcgo.js genmod
