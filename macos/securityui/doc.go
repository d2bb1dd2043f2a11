// Package securityui binds SecurityUI (SecurityUI/SecurityUI.h).
package securityui

//go:generate node ../../bin/objcgo.js genmod
