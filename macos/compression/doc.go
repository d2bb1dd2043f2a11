// Package compression binds Compression (compression.h).
package compression

//go:generate node ../../bin/objcgo.js genmod
