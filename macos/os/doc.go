// Package os binds os (os/log.h).
package os

//go:generate node ../../bin/objcgo.js genmod
