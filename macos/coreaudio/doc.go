// Package coreaudio binds Core Audio (CoreAudio/CoreAudio.h).
package coreaudio

//go:generate node ../../bin/objcgo.js genmod
