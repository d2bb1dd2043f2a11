// Package callkit binds CallKit (CallKit/CallKit.h).
package callkit

//go:generate node ../../bin/objcgo.js genmod
