// Package quicklook binds Quick Look (QuickLook/QuickLook.h).
package quicklook

//go:generate node ../../bin/objcgo.js genmod
