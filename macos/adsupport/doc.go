// Package adsupport binds AdSupport (AdSupport/AdSupport.h).
package adsupport

//go:generate node ../../bin/objcgo.js genmod
