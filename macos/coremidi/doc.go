// Package coremidi binds Core MIDI (CoreMIDI/CoreMIDI.h).
package coremidi

//go:generate node ../../bin/objcgo.js genmod
