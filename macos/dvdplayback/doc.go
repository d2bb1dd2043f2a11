// Package dvdplayback binds DVDPlayback (DVDPlayback/DVDPlayback.h).
package dvdplayback

//go:generate node ../../bin/objcgo.js genmod
