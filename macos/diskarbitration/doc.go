// Package diskarbitration binds Disk Arbitration (DiskArbitration/DiskArbitration.h).
package diskarbitration

//go:generate node ../../bin/objcgo.js genmod
