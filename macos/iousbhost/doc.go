// Package iousbhost binds IOUSBHost (IOUSBHost/IOUSBHost.h).
package iousbhost

//go:generate node ../../bin/objcgo.js genmod
