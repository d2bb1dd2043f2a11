// Package mediaextension binds MediaExtension (MediaExtension/MediaExtension.h).
package mediaextension

//go:generate node ../../bin/objcgo.js genmod
