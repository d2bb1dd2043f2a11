// Package avfaudio binds AVFAudio (AVFAudio/AVFAudio.h).
package avfaudio

//go:generate node ../../bin/objcgo.js genmod
