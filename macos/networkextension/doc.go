// Package networkextension binds Network Extension (NetworkExtension/NetworkExtension.h).
package networkextension

//go:generate node ../../bin/objcgo.js genmod
