// Package arkit binds ARKit (ARKit/ARKit.h).
package arkit

//go:generate node ../../bin/objcgo.js genmod
