// Package avkit binds AVKit (AVKit/AVKit.h).
package avkit

//go:generate node ../../bin/objcgo.js genmod
