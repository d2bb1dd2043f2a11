// Package icadevices binds ICADevices (ICADevices/ICADevices.h).
package icadevices

//go:generate node ../../bin/objcgo.js genmod
