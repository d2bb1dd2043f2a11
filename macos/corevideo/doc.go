// Package corevideo binds Core Video (CoreVideo/CoreVideo.h).
package corevideo

//go:generate node ../../bin/objcgo.js genmod
