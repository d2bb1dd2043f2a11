// Package ituneslibrary binds iTunes Library (iTunesLibrary/iTunesLibrary.h).
package ituneslibrary

//go:generate node ../../bin/objcgo.js genmod
