// Package javaruntimesupport binds JavaRuntimeSupport (JavaRuntimeSupport/JavaRuntimeSupport.h).
package javaruntimesupport

//go:generate node ../../bin/objcgo.js genmod
