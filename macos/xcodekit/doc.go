// Package xcodekit binds XcodeKit (XcodeKit/XcodeKit.h).
package xcodekit

//go:generate node ../../bin/objcgo.js genmod
