// Package openal binds OpenAL (OpenAL/OpenAL.h).
package openal

//go:generate node ../../bin/objcgo.js genmod
