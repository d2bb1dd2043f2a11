// Package corelocation binds Core Location (CoreLocation/CoreLocation.h).
package corelocation

//go:generate node ../../bin/objcgo.js genmod
