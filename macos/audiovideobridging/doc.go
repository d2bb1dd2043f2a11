// Package audiovideobridging binds AudioVideoBridging (AudioVideoBridging/AudioVideoBridging.h).
package audiovideobridging

//go:generate node ../../bin/objcgo.js genmod
