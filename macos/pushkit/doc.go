// Package pushkit binds PushKit (PushKit/PushKit.h).
package pushkit

//go:generate node ../../bin/objcgo.js genmod
