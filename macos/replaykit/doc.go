// Package replaykit binds ReplayKit (ReplayKit/ReplayKit.h).
package replaykit

//go:generate node ../../bin/objcgo.js genmod
