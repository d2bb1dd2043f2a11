// Package netfs binds NetFS (NetFS/NetFS.h).
package netfs

//go:generate node ../../bin/objcgo.js genmod
