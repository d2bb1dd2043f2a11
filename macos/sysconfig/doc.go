// Package sysconfig binds System Configuration (SystemConfiguration/SystemConfiguration.h).
package sysconfig

//go:generate node ../../bin/objcgo.js genmod
