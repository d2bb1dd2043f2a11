// Package instantmessage binds InstantMessage (InstantMessage/IMService.h).
package instantmessage

//go:generate node ../../bin/objcgo.js genmod
