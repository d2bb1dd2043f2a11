// Package vmnet binds vmnet (vmnet/vmnet.h).
package vmnet

//go:generate node ../../bin/objcgo.js genmod
