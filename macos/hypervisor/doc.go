// Package hypervisor binds Hypervisor (Hypervisor/Hypervisor.h).
package hypervisor

//go:generate node ../../bin/objcgo.js genmod
