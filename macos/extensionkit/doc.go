// Package extensionkit binds ExtensionKit (ExtensionKit/ExtensionKit.h).
package extensionkit

//go:generate node ../../bin/objcgo.js genmod
