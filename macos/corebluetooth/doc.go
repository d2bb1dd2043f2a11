// Package corebluetooth binds CoreBluetooth (CoreBluetooth/CoreBluetooth.h).
package corebluetooth

//go:generate node ../../bin/objcgo.js genmod
