// Package modelio binds Model I/O (ModelIO/ModelIO.h).
package modelio

//go:generate node ../../bin/objcgo.js genmod
