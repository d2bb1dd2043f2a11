// Package avrouting binds AVRouting (AVRouting/AVRouting.h).
package avrouting

//go:generate node ../../bin/objcgo.js genmod
