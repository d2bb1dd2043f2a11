// Package classkit binds ClassKit (ClassKit/ClassKit.h).
package classkit

//go:generate node ../../bin/objcgo.js genmod
