// Package coreaudiotypes binds Core Audio Types (CoreAudioTypes/CoreAudioTypes.h).
package coreaudiotypes

//go:generate node ../../bin/objcgo.js genmod
