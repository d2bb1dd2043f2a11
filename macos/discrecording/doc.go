// Package discrecording binds DiscRecording (DiscRecording/DiscRecording.h).
package discrecording

//go:generate node ../../bin/objcgo.js genmod
