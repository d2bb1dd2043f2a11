// Package iobluetoothui binds IOBluetooth UI (IOBluetoothUI/IOBluetoothUI.h).
package iobluetoothui

//go:generate node ../../bin/objcgo.js genmod
