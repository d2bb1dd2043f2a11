// Package extensionfoundation binds ExtensionFoundation (ExtensionFoundation/ExtensionFoundation.h).
package extensionfoundation

//go:generate node ../../bin/objcgo.js genmod
