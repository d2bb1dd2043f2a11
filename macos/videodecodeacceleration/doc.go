// Package videodecodeacceleration binds VideoDecodeAcceleration (VideoDecodeAcceleration/VDADecoder.h).
package videodecodeacceleration

//go:generate node ../../bin/objcgo.js genmod
