// Package iobluetooth binds IOBluetooth (IOBluetooth/IOBluetooth.h).
package iobluetooth

//go:generate node ../../bin/objcgo.js genmod
