// Package colorsync binds ColorSync (ColorSync/ColorSync.h).
package colorsync

//go:generate node ../../bin/objcgo.js genmod
