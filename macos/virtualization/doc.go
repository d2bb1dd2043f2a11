// Package virtualization binds Virtualization (Virtualization/Virtualization.h).
package virtualization

//go:generate node ../../bin/objcgo.js genmod
