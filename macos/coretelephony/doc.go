// Package coretelephony binds Core Telephony (CoreTelephony/CoreTelephony.h).
package coretelephony

//go:generate node ../../bin/objcgo.js genmod
