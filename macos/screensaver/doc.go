// Package screensaver binds Screen Saver (ScreenSaver/ScreenSaver.h).
package screensaver

//go:generate node ../../bin/objcgo.js genmod
