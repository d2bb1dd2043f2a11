// Package cinematic binds Cinematic (Cinematic/Cinematic.h).
package cinematic

//go:generate node ../../bin/objcgo.js genmod
