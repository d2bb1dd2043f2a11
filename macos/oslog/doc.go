// Package oslog binds OSLog (OSLog/OSLog.h).
package oslog

//go:generate node ../../bin/objcgo.js genmod
