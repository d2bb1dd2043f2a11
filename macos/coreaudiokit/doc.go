// Package coreaudiokit binds CoreAudioKit (CoreAudioKit/CoreAudioKit.h).
package coreaudiokit

//go:generate node ../../bin/objcgo.js genmod
