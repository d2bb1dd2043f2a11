// Package exceptionhandling binds Exception Handling (ExceptionHandling/ExceptionHandling.h).
package exceptionhandling

//go:generate node ../../bin/objcgo.js genmod
