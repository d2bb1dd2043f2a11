// Package screentime binds Screen Time (ScreenTime/ScreenTime.h).
package screentime

//go:generate node ../../bin/objcgo.js genmod
