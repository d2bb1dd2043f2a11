// Package pcsc binds PCSC (PCSC/winscard.h).
package pcsc

//go:generate node ../../bin/objcgo.js genmod
