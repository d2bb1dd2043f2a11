// Package avfoundation binds AVFoundation (AVFoundation/AVFoundation.h).
package avfoundation

//go:generate node ../../bin/objcgo.js genmod
