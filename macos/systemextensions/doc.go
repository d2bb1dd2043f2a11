// Package systemextensions binds System Extensions (SystemExtensions/SystemExtensions.h).
package systemextensions

//go:generate node ../../bin/objcgo.js genmod
