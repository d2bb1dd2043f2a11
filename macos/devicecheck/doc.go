// Package devicecheck binds DeviceCheck (DeviceCheck/DeviceCheck.h).
package devicecheck

//go:generate node ../../bin/objcgo.js genmod
