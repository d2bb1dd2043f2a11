// Package corewlan binds CoreWLAN (CoreWLAN/CoreWLAN.h).
package corewlan

//go:generate node ../../bin/objcgo.js genmod
